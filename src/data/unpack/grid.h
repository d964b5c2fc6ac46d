/* The cells of one sheet, and their writing as comma-separated text with a line for each row. */
#ifndef POPDIAL_DATA_UNPACK_GRID_H
#define POPDIAL_DATA_UNPACK_GRID_H

#include "allowance.h"

/* Counted from 0. */
typedef struct {
    uint64_t row, column, rows, columns;
} Block;

/* Empty and ready once it has an allowance. */
typedef struct {
    Allowance *allowance;
    Arena texts;
    struct GridCell *cells;
    size_t count, room;
    Block *merges;
    size_t merge_count;
} Grid;

/* Gives every cell of `block` a copy of `text`. */
bool grid_put(Grid *grid, Block block, const char *text, Error *error);
bool grid_merge(Grid *grid, Block block, Error *error);
/* A temporary file, in which merged labels are repeated in each cell that they cover. */
FILE *grid_write(Grid *grid, Error *error);
/* Leaves it empty and ready. */
void grid_clear(Grid *grid);

#endif
