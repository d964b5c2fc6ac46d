#include "widgets.h"

#include <stdlib.h>

enum { GAP = 2, WIDEST_GAP = 5 };

/* How many columns from `first` fit beside the first column of all, and the width they take. */
static size_t columns_fitting(const ColumnLayout *layouts, size_t count, size_t first, int room,
                              int *used) {
    size_t column = first;
    for (*used = layouts[0].width; column < count; column++) {
        if (column > first && *used + GAP + layouts[column].width > room)
            break;
        *used += GAP + layouts[column].width;
    }
    return column - first;
}

static void draw_cell(Screen *screen, Rect cell, const char *text, ColumnLayout layout, Role role) {
    if (layout.style == STYLE_TEXT)
        screen_text(screen, cell.x, cell.y, cell.width, text, role);
    else
        screen_text_right(screen, cell.x + cell.width, cell.y, cell.width, text, role);
}

static void draw_column(Screen *screen, Rect rect, const Table *table, size_t column,
                        ColumnLayout layout, size_t selected) {
    int visible = rect.height - 1;
    int count = (int)table->row_count;
    int first = selected < table->row_count ? (int)selected - visible / 2 : 0;
    first = larger(0, smaller(first, count - visible));
    draw_cell(screen, rect, table->columns[column].name, layout, ROLE_STRONG);
    for (int i = first; i < count && i < first + visible; i++) {
        Digits digits;
        rect.y++;
        draw_cell(screen, rect, table_format(&table_row(table, (size_t)i)[column], layout, &digits),
                  layout, (size_t)i == selected ? ROLE_ACCENT : ROLE_TEXT);
        if (column == 0 && (size_t)i == selected)
            screen_put(screen, rect.x - 2, rect.y, U'▶', ROLE_ACCENT);
    }
}

/* The columns to draw from, and their layouts. Returns how many. */
static size_t choose_columns(const Table *table, unsigned spare, int room, size_t *columns,
                             ColumnLayout *layouts) {
    int width = -GAP;
    size_t count = 0;
    for (size_t i = 0; i < table->column_count; i++) {
        layouts[i] = table_layout(table, i);
        width += layouts[i].width + GAP;
    }
    for (size_t i = 0; i < table->column_count; i++) {
        columns[count] = i;
        layouts[count] = layouts[i];
        count += width <= room || !(spare >> i & 1);
    }
    return count;
}

int widget_table(Screen *screen, Rect rect, const Table *table, TableFocus focus) {
    int right = rect.x + rect.width - 1;
    int x = rect.x + 2;
    size_t *columns = heap_new(table->column_count, sizeof *columns);
    ColumnLayout *layouts = heap_new(table->column_count, sizeof *layouts);
    size_t count = choose_columns(table, focus.spare, right - x, columns, layouts);
    int used = 0;
    size_t first = 1;
    size_t shown = columns_fitting(layouts, count, first, right - x, &used);
    while (first + shown <= focus.column && first + shown < count)
        shown = columns_fitting(layouts, count, ++first, right - x, &used);
    int gap = smaller(WIDEST_GAP, GAP + larger(0, right - x - used) / larger(1, (int)shown));
    for (size_t i = 0; i <= shown; i++) {
        size_t place = i == 0 ? 0 : first + i - 1;
        int width = smaller(layouts[place].width, right - x);
        draw_column(screen, (Rect){x, rect.y, width, rect.height}, table, columns[place],
                    layouts[place], focus.row);
        x += width + gap;
    }
    free(layouts);
    free(columns);
    return (int)(table->column_count - 1 - shown);
}
