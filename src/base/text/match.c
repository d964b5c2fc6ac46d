/* Comparing names as people would. */
#include "popdial/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { LONGEST_ABBREVIATION = 2, MOST_PARTS = 8, FIRST_ACCENT = 0x300, LAST_ACCENT = 0x36F };

uint32_t text_unaccent(uint32_t character) {
    /* U+00C0 to U+017F in order; a dot stands where there is no plain letter. */
    static const char plain[] = "AAAAAAACEEEEIIIIDNOOOOO.OUUUUY.saaaaaaaceeeeiiiidnooooo.ouuuuy.y"
                                "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi..JjKkkLlLlLlL"
                                "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    if (character < 0xC0 || character > 0x17F || plain[character - 0xC0] == '.')
        return character;
    return (uint32_t)plain[character - 0xC0];
}

/* Reads text without its letter case and its accents, however those are composed. The marks of
 * other scripts, which are vowels or make other letters, stay. */
typedef struct {
    const char *text;
    utf8proc_int32_t parts[MOST_PARTS];
    utf8proc_ssize_t next, count;
} Folding;

static uint32_t next_part(Folding *folding) {
    if (folding->next >= folding->count) {
        if (!(*folding->text & 0x80))
            return *folding->text ? (uint32_t)text_lower(*folding->text++) : 0;
        utf8proc_int32_t character = (utf8proc_int32_t)text_next(&folding->text);
        folding->count = utf8proc_decompose_char(character, folding->parts, MOST_PARTS,
                                                 UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD, NULL);
        folding->next = 0;
        if (folding->count < 1 || folding->count > MOST_PARTS) {
            folding->count = 0;
            return (uint32_t)character;
        }
    }
    return text_unaccent((uint32_t)folding->parts[folding->next++]);
}

static uint32_t next_folded(Folding *folding) {
    uint32_t part = next_part(folding);
    while (part >= FIRST_ACCENT && part <= LAST_ACCENT)
        part = next_part(folding);
    return part;
}

/* Whether `text` starts with `prefix`, and if `whole`, ends there too. */
static bool matches(const char *text, const char *prefix, bool whole) {
    Folding rest = {.text = text};
    Folding wanted = {.text = prefix};
    for (uint32_t part = 0; (part = next_folded(&wanted));)
        if (part != next_folded(&rest))
            return false;
    return !whole || !next_folded(&rest);
}

bool text_starts(const char *text, const char *prefix) {
    return matches(text, prefix, false);
}

bool text_same(const char *a, const char *b) {
    return matches(a, b, true);
}

bool text_contains(const char *text, const char *part) {
    for (; *text; text_next(&text))
        if (text_starts(text, part))
            return true;
    return !*part;
}

bool text_selects(const char *text, const char *part) {
    size_t length = strlen(part);
    if (length > LONGEST_ABBREVIATION)
        return text_contains(text, part);
    for (const char *at = text; *at; at++)
        if ((at == text || !isalpha((unsigned char)at[-1])) && strnlen(at, length) == length &&
            text_starts(at, part) && !isalpha((unsigned char)at[length]))
            return true;
    return false;
}

static int name_letter(char letter) {
    return letter == '-' || letter == ' ' ? '_' : text_lower(letter);
}

bool text_same_name(const char *a, const char *b) {
    for (; *a && name_letter(*a) == name_letter(*b); a++)
        b++;
    return !*a && !*b;
}

const char *text_compose(Arena *arena, const char *text) {
    /* Every mark, and every part of a Korean syllable, starts with a byte from here up. */
    const unsigned char *at = (const unsigned char *)text;
    while (*at && *at < 0xCC)
        at++;
    char *composed = *at ? (char *)utf8proc_NFC((const utf8proc_uint8_t *)text) : NULL;
    text = composed ? arena_text(arena, composed) : text;
    free(composed);
    return text;
}
