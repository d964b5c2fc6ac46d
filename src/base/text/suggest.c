/* What someone who gave an unknown name may have meant. */
#include "popdial/base/text.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMPARED = 63, MOST_LISTED = 24, MOST_SUGGESTED = 4, SHORTEST_WORD = 4 };

static bool same_letter(char a, char b) {
    return text_same_name((char[]){a, 0}, (char[]){b, 0});
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Letters added, dropped, changed or swapped, over the first LONGEST_COMPARED bytes. */
static size_t distance(const char *a, const char *b) {
    size_t edits[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    size_t rows = strnlen(a, LONGEST_COMPARED);
    size_t columns = strnlen(b, LONGEST_COMPARED);
    for (size_t j = 0; j <= columns; j++)
        edits[0][j] = j;
    for (size_t i = 1; i <= rows; i++) {
        edits[i][0] = i;
        for (size_t j = 1; j <= columns; j++) {
            edits[i][j] = least(edits[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]),
                                1 + least(edits[i - 1][j], edits[i][j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                edits[i][j] = least(edits[i][j], edits[i - 2][j - 2] + 1);
        }
    }
    return edits[rows][columns];
}

static Notes nearest(Arena *arena, const char *name, Notes known, size_t furthest) {
    Notes found = {0};
    for (size_t i = 0; i < known.count; i++) {
        size_t gap = distance(name, known.lines[i]);
        if (gap < furthest)
            found = (Notes){0};
        if (gap <= furthest)
            notes_add(&found, arena, known.lines[i]);
        furthest = gap < furthest ? gap : furthest;
    }
    return found;
}

/* "UK" for "United Kingdom". */
static Notes by_initials(Arena *arena, const char *name, Notes known) {
    Notes found = {0};
    for (size_t i = 0; i < known.count; i++) {
        char initials[8] = "";
        size_t count = 0;
        for (const char *at = known.lines[i]; *at && count + 1 < sizeof initials; at++)
            if (isupper((unsigned char)*at) && (at == known.lines[i] || at[-1] == ' '))
                initials[count++] = *at;
        if (count > 1 && text_same(initials, name))
            notes_add(&found, arena, known.lines[i]);
    }
    return found;
}

/* "South Korea" for "Korea, Rep.": those that hold the name's rarest word. */
static Notes by_word(Arena *arena, const char *name, Notes known) {
    Notes best = {0};
    char *rest = NULL;
    for (char *word = strtok_r(arena_text(arena, name), " ,-_", &rest); word;
         word = strtok_r(NULL, " ,-_", &rest)) {
        Notes found = {0};
        for (size_t i = 0; i < known.count && strlen(word) >= SHORTEST_WORD; i++)
            if (text_contains(known.lines[i], word))
                notes_add(&found, arena, known.lines[i]);
        if (found.count > 0 && (best.count == 0 || found.count < best.count))
            best = found;
    }
    return best;
}

static size_t slip_length(const char *name) {
    return strlen(name) / 6 + 1;
}

static Notes suggestions(Arena *arena, const char *name, Notes known) {
    Notes found = by_initials(arena, name, known);
    if (found.count == 0)
        found = nearest(arena, name, known, slip_length(name));
    if (found.count == 0)
        found = by_word(arena, name, known);
    return found.count > 0 ? found : nearest(arena, name, known, (strlen(name) + 1) / 2);
}

bool text_is_slip(const char *name, const char *const *known, size_t count) {
    for (size_t i = 0; i < count && strpbrk(name, "abcdefghijklmnopqrstuvwxyz"); i++)
        if (distance(name, known[i]) <= slip_length(name))
            return true;
    return false;
}

int text_find_name(const char *what, const char *name, const char *const *known, size_t count,
                   Error *error) {
    for (size_t i = 0; i < count; i++)
        if (text_same(name, known[i]))
            return (int)i;
    text_refuse_name(error, what, name, known, count);
    return -1;
}

void text_refuse_name(Error *error, const char *what, const char *name, const char *const *known,
                      size_t count) {
    Arena arena = {0};
    Notes all = {arena_copy(&arena, known, count, sizeof *known), count};
    Notes found =
        suggestions(&arena, arena_slice(&arena, name, strnlen(name, LONGEST_COMPARED)), all);
    error_set(error, ERROR_INPUT, "unknown %s '%.80s'", what, name);
    found.count = found.count < MOST_SUGGESTED ? found.count : MOST_SUGGESTED;
    if (found.count > 0)
        error_append(error, "; did you mean '%s'?", notes_join(&found, &arena, "' or '"));
    else if (count > 0 && count <= MOST_LISTED)
        error_append(error, "; choose from %s", notes_join(&all, &arena, ", "));
    arena_free(&arena);
}
