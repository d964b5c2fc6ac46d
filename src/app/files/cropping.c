/* Saying in the preview where a table is, and taking a hint. */
#include "popdial/app/ask.h"

#include <string.h>

/* The parts of a range such as "B5:F40,!12". */
typedef struct {
    const char *first_column, *first_line, *last_column, *last_line, *left_out;
} Corners;

static const char *take(Arena *arena, const char **text, const char *characters) {
    size_t length = strspn(*text, characters);
    *text += length;
    return arena_slice(arena, *text - length, length);
}

static Corners corners_of(Arena *arena, const char *range) {
    static const char LETTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    static const char DIGITS[] = "0123456789";
    Corners corners;
    corners.first_column = take(arena, &range, LETTERS);
    corners.first_line = take(arena, &range, DIGITS);
    take(arena, &range, ":");
    corners.last_column = take(arena, &range, LETTERS);
    corners.last_line = take(arena, &range, DIGITS);
    corners.left_out = *range == '!' ? arena_format(arena, ",%s", range) : range;
    return corners;
}

bool columns_crop(Arena *arena, int key, size_t line, size_t column, Opening *opening) {
    Corners corners = corners_of(arena, opening->range ? opening->range : "");
    const char *number = arena_format(arena, "%zu", line);
    const char *letters = arena_text(arena, data_column_letters(column).text);
    if (key == 'r') {
        opening->range = opening->header = NULL;
        opening->roles = (Notes){0};
        return true;
    }
    if (key == '[') {
        corners.first_column = letters;
        opening->roles = (Notes){0};
    } else if (key == ']')
        corners.last_column = letters;
    else if (key == 't' && line > 0)
        opening->header = number;
    else if (key == 'e' && line > 0)
        corners.last_line = number;
    else if (key == 'x' && line > 0)
        corners.left_out = arena_format(arena, "%s,!%zu", corners.left_out, line);
    else
        return false;
    opening->range = arena_format(arena, "%s%s:%s%s%s", corners.first_column, corners.first_line,
                                  corners.last_column, corners.last_line, corners.left_out);
    return true;
}

void columns_take_hint(Arena *arena, const Hint *hint, Opening *opening) {
    DataQuery query = opening_query(opening, NULL, WANT_EITHER);
    data_take_hint(arena, hint, &query);
    opening->roles = query.roles;
    opening->selects = query.selects;
    opening->decimal = query.decimal;
    opening->dates = query.dates;
    opening->range = query.range;
    opening->header = query.header;
}
