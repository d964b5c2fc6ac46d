#include "layout/layout.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_EXAMPLES = 8 };

void filters_take(Arena *arena, Sheet *sheet, DataQuery *query) {
    sheet->filters = arena_new(arena, query->selects.count, sizeof *sheet->filters);
    for (size_t i = 0; i < query->selects.count; i++) {
        const char *select = query->selects.lines[i];
        const char *equals = strchr(select, '=');
        if (!equals || equals == select)
            continue;
        bool excludes = equals[-1] == '!';
        const char *name = arena_slice(arena, select, (size_t)(equals - select) - excludes);
        int column = sheet_column_named(sheet, text_trim(arena, name));
        if (column == NO_COLUMN)
            continue;
        sheet->filters[sheet->filter_count++] =
            (Filter){(size_t)column, text_trim(arena, equals + 1), excludes};
        sheet->columns[column].filtered |= !excludes;
        query->selects.lines[i] = NULL;
    }
}

/* The code 01 is the code 1, and the dose 0.50 is 0.5. */
static bool same_value(const char *cell, const char *value) {
    if (text_same(cell, value))
        return true;
    char *end = NULL;
    double number = strtod(value, &end);
    return *value && *cell && !*end && strtod(cell, &end) == number && !*end;
}

bool filters_pass(const Sheet *sheet, const Row *row, unsigned *met) {
    bool passes = true;
    for (size_t i = 0; i < sheet->filter_count; i++) {
        const Filter *filter = &sheet->filters[i];
        bool same = same_value(row_cell(row, filter->column), filter->value);
        *met |= (unsigned)same << i;
        passes = passes && same != filter->excludes;
    }
    return passes;
}

static Notes examples_of(Arena *arena, const Sheet *sheet, const Preview *preview, size_t column) {
    Notes examples = {0};
    FOR_EACH (row, preview->rows, preview->count) {
        const char *cell = row_cell(row, column);
        if (*cell && row->line >= sheet->first_line && examples.count < MOST_EXAMPLES &&
            !notes_hold(&examples, cell))
            notes_add(&examples, arena, cell);
    }
    return examples;
}

bool filters_check(Arena *arena, const Sheet *sheet, const Preview *preview, unsigned met,
                   Error *error) {
    for (size_t i = 0; i < sheet->filter_count; i++) {
        const Filter *filter = &sheet->filters[i];
        if (met >> i & 1)
            continue;
        Notes examples = examples_of(arena, sheet, preview, filter->column);
        error_set(error, ERROR_INPUT, "no row has '%s' under '%s'%s", filter->value,
                  sheet->columns[filter->column].heading,
                  examples.count ? "; its values start with " : "");
        error_list(error, &examples);
        return false;
    }
    return true;
}
