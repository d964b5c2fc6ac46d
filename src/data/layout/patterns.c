#include "layout.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

/* Moves `row` on to a row of figures; false if none is left. */
static bool reach_figures(Body body, size_t *row) {
    while (*row < body.preview->count && !preview_has_figures(body.preview, *row))
        ++*row;
    return *row < body.preview->count;
}

static const char *cell_at(Body body, size_t row, size_t column) {
    return row_cell(&body.preview->rows[row], column);
}

bool pattern_names_ages(Body body, size_t column) {
    Rest first = {{0}};
    bool from_birth = false;
    bool beyond_birth = false;
    size_t seen = 0;
    for (size_t row = body.first_row; reach_figures(body, &row); row++) {
        Rest rest;
        AgeLabel age = embedded_age(cell_at(body, row, column), &rest);
        embedded_sex(rest.text, &rest);
        first = seen++ ? first : rest;
        if (age.kind == LABEL_OTHER || !text_same(rest.text, first.text))
            return false;
        from_birth |= age.kind == LABEL_AGES && age.from == 0;
        beyond_birth |= age.kind == LABEL_AGES && age.from != 0;
    }
    return from_birth && beyond_birth && !heading_is_derived(first.text);
}

bool pattern_codes_sexes(Body body, size_t column) {
    unsigned codes = 0;
    for (size_t row = body.first_row; reach_figures(body, &row); row++) {
        const char *cell = cell_at(body, row, column);
        double code = cell_number(cell).value[MARK_POINT];
        if (*cell && code != 0 && code != 1 && code != 2 && code != 3 && code != 9)
            return false;
        codes |= *cell ? 1U << (int)code : 0;
    }
    unsigned sexes = 1U << 1 | 1U << 2;
    unsigned others = codes & ~sexes;
    return (codes & sexes) == sexes && (others & (others - 1)) == 0;
}

bool pattern_fixes(Body body, size_t column, size_t other) {
    size_t rows = 0;
    size_t repeats = 0;
    for (size_t row = body.first_row; reach_figures(body, &row); row++, rows++) {
        const char *cell = cell_at(body, row, column);
        size_t above = row;
        while (above > body.first_row && strcmp(cell_at(body, above - 1, column), cell) != 0)
            above--;
        if (above == body.first_row)
            continue;
        if (strcmp(cell_at(body, above - 1, other), cell_at(body, row, other)) != 0)
            return false;
        repeats++;
    }
    return repeats > 0 && 2 * repeats >= rows;
}

bool pattern_quotes(Body body, size_t column, size_t other) {
    size_t rows = 0;
    for (size_t row = body.first_row; reach_figures(body, &row); row++) {
        const char *quoted = cell_at(body, row, other);
        if (*quoted && !strstr(cell_at(body, row, column), quoted))
            return false;
        rows += strlen(quoted) >= 4;
    }
    return rows > 1;
}

bool pattern_mirrors(Body body, size_t column, size_t other) {
    long sum = 0;
    size_t rows = 0;
    for (size_t row = body.first_row; reach_figures(body, &row); row++) {
        AgeLabel age = age_label_parse(cell_at(body, row, other));
        if (age.kind != LABEL_AGES)
            continue;
        long here = strtol(cell_at(body, row, column), NULL, 10) % 10000 + age.from;
        if (rows++ > 0 && here != sum)
            return false;
        sum = here;
    }
    return rows > 2;
}

bool pattern_holds(Body body, size_t column, const char *text) {
    for (size_t row = body.first_row; text && reach_figures(body, &row); row++)
        if (text_selects(cell_at(body, row, column), text))
            return true;
    return false;
}
