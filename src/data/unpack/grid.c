#include "unpack.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ROWS = 1 << 24, MOST_COLUMNS = 1 << 14 };

typedef struct GridCell {
    uint32_t row;
    uint16_t column;
    bool filled; /* from a merged cell, which hides whatever else is here */
    const char *text;
} GridCell;

static bool is_within_sheet(Block block) {
    return block.row < MOST_ROWS && block.rows <= MOST_ROWS - block.row &&
           block.column < MOST_COLUMNS && block.columns <= MOST_COLUMNS - block.column;
}

static bool spread(Grid *grid, Block block, const char *text, bool filled, Error *error) {
    if (!allowance_spend(grid->allowance, block.rows * block.columns,
                         sizeof(GridCell) + strlen(text), error))
        return false;
    size_t needed = grid->count + (size_t)(block.rows * block.columns);
    if (needed > grid->room) {
        grid->room = needed + needed / 2;
        grid->cells = heap_resize(grid->cells, grid->room, sizeof(GridCell));
    }
    for (uint64_t row = block.row; row < block.row + block.rows && block.columns > 0; row++)
        for (uint64_t column = block.column; column < block.column + block.columns; column++)
            grid->cells[grid->count++] = (GridCell){(uint32_t)row, (uint16_t)column, filled, text};
    return true;
}

bool grid_put(Grid *grid, Block block, const char *text, Error *error) {
    if (!text[strspn(text, " ")] || block.rows == 0 || block.columns == 0)
        return true;
    if (!is_within_sheet(block))
        return REFUSE(error, "too large; the limit for a sheet is %d rows of %d columns", MOST_ROWS,
                      MOST_COLUMNS);
    return spread(grid, block, arena_text(&grid->texts, text), false, error);
}

bool grid_merge(Grid *grid, Block block, Error *error) {
    if (!is_within_sheet(block) || block.rows * block.columns < 2)
        return true;
    if (!allowance_spend(grid->allowance, 1, sizeof block, error))
        return false;
    grid->merges = arena_grow(&grid->texts, grid->merges, grid->merge_count, sizeof block);
    grid->merges[grid->merge_count++] = block;
    return true;
}

static int compare_places(const void *first, const void *second) {
    const GridCell *a = first, *b = second;
    return a->row != b->row ? (a->row > b->row) - (a->row < b->row) : a->column - b->column;
}

static int compare_cells(const void *first, const void *second) {
    const GridCell *a = first, *b = second;
    int order = compare_places(a, b);
    return order != 0 ? order : b->filled - a->filled;
}

static bool is_figure(const char *text) {
    char *end = NULL;
    strtod(text, &end);
    return end > text && !text[strspn(text, "0123456789.-+e%")] && (!*end || *end == '%');
}

static bool is_year(const char *text) {
    return strlen(text) == 4 && is_figure(text) && !strchr(text, '.') &&
           strcmp(text, "1700") >= 0 && strcmp(text, "2200") <= 0;
}

/* The part of a merged block that repeats its first cell. A title would become a heading of every
 * column, and a figure would be counted twice. A number that leads its row is a key. */
static Block part_to_fill(const Grid *grid, size_t count, const GridCell *cell, Block block) {
    bool leads = cell == grid->cells || cell[-1].row != cell->row;
    bool ends = cell == grid->cells + count - 1 || cell[1].row != cell->row;
    if (leads && ends && block.column == 0) {
        block.columns = 1;
        block.rows = 1;
    } else if (is_figure(cell->text) && !is_year(cell->text)) {
        bool is_key = !ends && (leads || !is_figure(cell[-1].text));
        block.columns = 1;
        block.rows = is_key && (leads || !is_figure(cell[1].text)) ? block.rows : 1;
    } else if (is_figure(cell->text) && ends) {
        block.rows = 1;
    } else if (leads && block.column == 0) {
        block.columns = 1;
    }
    uint64_t rows_left = grid->cells[count - 1].row + 1 - block.row;
    block.rows = block.rows < rows_left ? block.rows : rows_left;
    return block;
}

static bool fill_merges(Grid *grid, Error *error) {
    size_t count = grid->count;
    qsort(grid->cells, count, sizeof(GridCell), compare_cells);
    for (size_t i = 0; i < grid->merge_count; i++) {
        Block block = grid->merges[i];
        GridCell place = {.row = (uint32_t)block.row, .column = (uint16_t)block.column};
        const GridCell *cell = bsearch(&place, grid->cells, count, sizeof place, compare_places);
        if (cell && !spread(grid, part_to_fill(grid, count, cell, block), cell->text, true, error))
            return false;
    }
    if (grid->count > count)
        qsort(grid->cells, grid->count, sizeof(GridCell), compare_cells);
    return true;
}

static bool write_cells(const Grid *grid, FILE *file, Error *error) {
    uint32_t row = 0, column = 0;
    for (size_t i = 0; i < grid->count; i++) {
        const GridCell *cell = &grid->cells[i];
        if (i > 0 && compare_places(cell - 1, cell) == 0)
            continue;
        column = cell->row == row ? column : 0;
        if (!allowance_spend(grid->allowance, cell->row - row + cell->column - column, 1, error))
            return false;
        for (; row < cell->row; row++)
            putc('\n', file);
        for (; column < cell->column; column++)
            putc(',', file);
        if (is_figure(cell->text))
            fputs(cell->text, file);
        else
            csv_fwrite(file, cell->text, strlen(cell->text));
    }
    putc('\n', file);
    return true;
}

FILE *grid_write(Grid *grid, Error *error) {
    FILE *file = temporary_open(error);
    bool good =
        file && (grid->count == 0 || (fill_merges(grid, error) && write_cells(grid, file, error)));
    return temporary_finish(file, good, error);
}

void grid_clear(Grid *grid) {
    arena_free(&grid->texts);
    free(grid->cells);
    *grid = (Grid){.allowance = grid->allowance};
}
