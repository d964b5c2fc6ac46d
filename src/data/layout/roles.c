/* What the user says that columns are, and what they were taken for. */
#include "layout.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

enum { GLIMPSE_ROWS = 500 };

const char *data_role_name(ColumnRole role) {
    static const char *const names[] = {"", "time", "age", "sex", "key", "value", "ignore"};
    return names[role];
}

int sheet_column_named(const Sheet *sheet, const char *name) {
    char *end = NULL;
    long number = strtol(name, &end, 10);
    if (!*end && number >= 1 && (size_t)number <= sheet->count)
        return (int)number - 1;
    for (size_t i = 0; i < sheet->count && *name; i++)
        if (text_same_name(sheet->columns[i].heading, name))
            return (int)i;
    return NO_COLUMN;
}

bool sheet_heading_repeats(const Sheet *sheet, size_t column) {
    for (size_t i = 0; i < sheet->count; i++)
        if (i != column && sheet->columns[i].part == COLUMN_VALUE &&
            strcmp(sheet->columns[i].heading, sheet->columns[column].heading) == 0)
            return true;
    return false;
}

static bool refuse_column(Arena *arena, const Sheet *sheet, const char *name, Error *error) {
    Notes headings = {0};
    FOR_EACH (column, sheet->columns, sheet->count)
        notes_add(&headings, arena, column->heading);
    error_set(error, ERROR_INPUT, "--as names no column with '%s'. It takes a number from 1, or ",
              name);
    error_list(error, &headings);
    return false;
}

static bool take_role(Arena *arena, Sheet *sheet, const char *text, Error *error) {
    const char *equals = strrchr(text, '=');
    const char *word = equals ? text_trim(arena, equals + 1) : "";
    ColumnRole role = COLUMN_TIME;
    while (role <= COLUMN_IGNORE && !text_same(word, data_role_name(role)))
        role++;
    if (!equals || role > COLUMN_IGNORE)
        return REFUSE(error, "--as takes COLUMN=time, age, sex, key, value or ignore, not '%s'",
                      text);
    const char *name = text_trim(arena, arena_slice(arena, text, (size_t)(equals - text)));
    int column = sheet_column_named(sheet, name);
    if (column == NO_COLUMN)
        return refuse_column(arena, sheet, name, error);

    /* Only one column gives the times, the ages or the sexes, and then no heading does. */
    FOR_EACH (other, sheet->columns, sheet->count)
        if (other->told == role &&
            (role == COLUMN_TIME || role == COLUMN_AGE || role == COLUMN_SEX))
            other->told = COLUMN_UNKNOWN;
    sheet->columns[column].told = role;
    return true;
}

bool sheet_take_roles(Arena *arena, Sheet *sheet, const DataQuery *query, Error *error) {
    for (size_t i = 0; i < query->roles.count; i++)
        if (!take_role(arena, sheet, query->roles.lines[i], error))
            return PLACED(error, "%s", query->path);
    return true;
}

static ColumnRole role_of(const SheetColumn *column) {
    ColumnRole role = column->part == COLUMN_MONTH ? COLUMN_TIME : column->part;
    return column->told                                         ? column->told
           : !role || (role == COLUMN_VALUE && !column->wanted) ? COLUMN_IGNORE
                                                                : role;
}

Glimpse sheet_glimpse(Arena *arena, const Sheet *sheet, const Preview *preview, size_t first_row) {
    size_t rows = preview->count < GLIMPSE_ROWS ? preview->count : GLIMPSE_ROWS;
    Glimpse glimpse = {sheet->count,
                       rows,
                       first_row,
                       sheet->dialect.window.first_column,
                       arena_new(arena, rows, sizeof(size_t)),
                       arena_new(arena, sheet->count, sizeof(char *)),
                       arena_new(arena, rows * sheet->count, sizeof(char *)),
                       arena_new(arena, sheet->count, sizeof(ColumnRole))};
    for (size_t i = 0; i < sheet->count; i++) {
        glimpse.headings[i] = sheet->columns[i].heading;
        glimpse.roles[i] = role_of(&sheet->columns[i]);
        for (size_t row = 0; row < rows; row++) {
            const char *cell = row_cell(&preview->rows[row], i);
            glimpse.lines[row] = preview->rows[row].line;
            glimpse.cells[row * sheet->count + i] = *cell ? text_clean(arena, cell) : "";
        }
    }
    return glimpse;
}
