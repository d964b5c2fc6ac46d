/* UTF-8 text, whatever the locale. */
#ifndef POPDIAL_BASE_TEXT_H
#define POPDIAL_BASE_TEXT_H

#include "popdial/base/error.h"

#include <stdbool.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* Reads one character and moves past it. A malformed byte reads as REPLACEMENT_CHARACTER. */
uint32_t text_next(const char **text);
/* Writes `character` and a terminating NUL; returns the length. */
size_t text_encode(uint32_t character, char bytes[5]);
/* False for characters that a terminal or an XML reader would obey or reject rather than show. */
bool text_is_visible(uint32_t character);
/* A copy in which only newlines and visible characters remain. */
const char *text_clean(Arena *arena, const char *text);
int text_character_width(uint32_t character);
int text_width(const char *text);

/* A copy without surrounding white space. */
char *text_trim(Arena *arena, const char *text);
/* In quotes, if a shell needs them. */
const char *text_for_shell(Arena *arena, const char *text);
/* A copy with a space for each underscore. */
char *text_spaced(Arena *arena, const char *name);

/* Lines of at most `width` columns, broken at spaces. A longer word has a line to itself. */
Notes text_wrap(Arena *arena, const char *text, int width);

/* For ASCII letters only, whatever the locale: in Turkish, tolower does not turn I into i. */
static inline char text_lower(char letter) {
    return (char)(letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter);
}

static inline char text_upper(char letter) {
    return (char)(letter >= 'a' && letter <= 'z' ? letter - ('a' - 'A') : letter);
}

/* The same text with its accents joined to their letters; a copy only if need be. */
const char *text_compose(Arena *arena, const char *text);

/* The plain letter under an accented Latin one; any other character is returned as it is. */
uint32_t text_unaccent(uint32_t character);
/* These three ignore letter case and accents. */
bool text_same(const char *a, const char *b);
bool text_starts(const char *text, const char *prefix);
bool text_contains(const char *text, const char *part);
/* Like text_contains, but a few letters must be a whole word: "UK" is no part of "Ukraine". */
bool text_selects(const char *text, const char *part);
/* Like text_same, and takes '-', '_' and ' ' for one another. */
bool text_same_name(const char *a, const char *b);

/* The place of `name` among `known`, in any letter case. If it has none, -1 and a refusal. */
int text_find_name(const char *what, const char *name, const char *const *known, size_t count,
                   Error *error);
/* Whether `name` is a slip of the fingers away from one of `known`. Capitals are taken for a code.
 */
bool text_is_slip(const char *name, const char *const *known, size_t count);
/* Refuses `name` as an unknown `what`, suggesting the nearest of `known`. */
void text_refuse_name(Error *error, const char *what, const char *name, const char *const *known,
                      size_t count);

#endif
