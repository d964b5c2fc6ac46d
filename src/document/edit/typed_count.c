#include "popdial/document/typed_count.h"

#include "popdial/base/number.h"

#include <string.h>

enum { LATEST_YEAR = 3000 };

/* Digits may be grouped by spaces, or in lakhs. */
static bool parse_count(Arena *arena, const char *text, double *count, Error *error) {
    if (number_parse(text, count, error))
        return true;
    char *digits = arena_text(arena, text);
    size_t length = 0;
    size_t run = 0;
    for (const char *letter = text; *letter; letter++) {
        bool mark = *letter == ',' || *letter == ' ';
        if (mark && length > run && run != 2 && run != 3)
            return false;
        run = mark ? 0 : run + 1;
        if (!mark)
            digits[length++] = *letter;
    }
    digits[length] = '\0';
    return run == 3 && strspn(digits, "0123456789") == length && number_parse(digits, count, error);
}

bool typed_count_parse(Arena *arena, const char *text, TypedCount *row, Error *error) {
    size_t length = strcspn(text, " ,;:=");
    const char *rest = text + length + strspn(text + length, " ,;:=");
    if (!*rest || !number_parse(arena_slice(arena, text, length), &row->year, error) ||
        row->year < 0 || row->year > LATEST_YEAR)
        return REFUSE(error, "'%.40s' needs a year and then its count, such as 2011 18,200", text);
    return (parse_count(arena, rest, &row->count, error) &&
            (row->count > 0 || REFUSE(error, "a count must be above 0"))) ||
           PLACED(error, "%s", number_time(row->year).text);
}
