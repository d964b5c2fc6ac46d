#include "popdial/base/table.h"

#include "popdial/base/text.h"

#include <stdio.h>
#include <string.h>

Table table_new(Arena *arena, const char *title, const Column *columns, size_t count) {
    return (Table){.title = title,
                   .columns = arena_copy(arena, columns, count, sizeof *columns),
                   .column_count = count};
}

void table_add(Table *table, Arena *arena, const Cell *row) {
    size_t size = table->column_count * sizeof *row;
    table->cells = arena_grow(arena, table->cells, table->row_count, size);
    memcpy(table->cells + table->row_count++ * table->column_count, row, size);
}

const Cell *table_row(const Table *table, size_t row) {
    return table->cells + row * table->column_count;
}

/* Whole people for large counts; otherwise enough to show the column's typical size. */
static int amount_decimals(const Table *table, size_t column) {
    double largest = 0;
    double first = 0;
    bool whole = true;
    for (size_t row = 0; row < table->row_count; row++) {
        double size = fabs(table_row(table, row)[column].number);
        if (isfinite(size)) {
            largest = fmax(largest, size);
            first = first > 0 ? first : size;
            whole = whole && size == floor(size);
        }
    }
    double typical = largest > 1e4 * first && first >= 1e-3 ? first : largest;
    if (whole || typical >= 1e5)
        return 0;
    return typical >= 100 ? 2 : (int)fmin(12, 4 - floor(log10(typical)));
}

ColumnLayout table_layout(const Table *table, size_t column) {
    ColumnLayout layout = {table->columns[column].style, 0,
                           text_width(table->columns[column].name)};
    if (layout.style == STYLE_AMOUNT)
        layout.decimals = amount_decimals(table, column);
    for (size_t row = 0; row < table->row_count; row++) {
        Digits digits;
        int width = text_width(table_format(&table_row(table, row)[column], layout, &digits));
        layout.width = width > layout.width ? width : layout.width;
    }
    return layout;
}

const char *table_format(const Cell *cell, ColumnLayout layout, Digits *digits) {
    static const int significant[] = {[STYLE_TEXT] = 7, [STYLE_VALUE] = 7, [STYLE_NINE] = 9,
                                      [STYLE_SIX] = 6,  [STYLE_FOUR] = 4,  [STYLE_ROUGH] = 3};
    if (cell->text || isnan(cell->number))
        return cell->text ? cell->text : "";
    switch (layout.style) {
    case STYLE_TIME:
        *digits = number_exact(number_tidy(round(cell->number * 1e8) / 1e8));
        if (strlen(digits->text) > 10)
            *digits = number_time(cell->number);
        break;
    case STYLE_AMOUNT:
        *digits = number_fixed(cell->number, layout.decimals);
        break;
    case STYLE_RATIO:
    case STYLE_PERCENT:
        *digits = number_fixed(cell->number, layout.style == STYLE_RATIO ? 3 : 2);
        break;
    default:
        *digits = number_rounded(cell->number, significant[layout.style]);
    }
    if (cell->doubtful) {
        Digits plain = *digits;
        snprintf(digits->text, sizeof digits->text, "(%.40s)", plain.text);
    }
    return digits->text;
}
