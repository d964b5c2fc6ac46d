/* A delimited file as a stream of rows, through libcsv. */
#ifndef POPDIAL_DATA_ROWS_H
#define POPDIAL_DATA_ROWS_H

#include "popdial/base/input.h"

typedef struct {
    const char **cells; /* trimmed, in UTF-8; trailing empty ones are dropped */
    size_t count;
    size_t line;
} Row;

enum { MOST_LEFT_OUT = 32 };

/* The part of a file to read. Lines and columns count from 1, and 0 leaves that side open. */
typedef struct {
    size_t first_line, last_line, first_column, last_column;
    size_t left_out[MOST_LEFT_OUT]; /* lines, up to the first 0 */
} Window;

typedef struct {
    char separator; /* a space stands for any run of spaces */
    /* The first cell is this many keys joined by commas, as in "JAN,AD"; 0 if it is plain. */
    size_t joined_keys;
    Window window;
} Dialect;

typedef enum { ROWS_GO_ON, ROWS_ENOUGH, ROWS_FAILED } RowVerdict;

/* The row lasts only for the call. */
typedef RowVerdict (*RowHandler)(const Row *row, void *context, Error *error);

/* Reads from the start of the file, skipping empty rows. Errors are placed in `path`. */
bool rows_read(Input *input, const char *path, Dialect dialect, RowHandler handler, void *context,
               Error *error);

static inline const char *row_cell(const Row *row, size_t column) {
    return column < row->count ? row->cells[column] : "";
}

#endif
