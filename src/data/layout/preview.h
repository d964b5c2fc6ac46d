/* The first rows of a file, from which its form is worked out. */
#ifndef POPDIAL_DATA_LAYOUT_PREVIEW_H
#define POPDIAL_DATA_LAYOUT_PREVIEW_H

#include "../cells/cell_number.h"
#include "../rows.h"

/* What a cell could be; often several things. */
enum {
    CAN_BE_NUMBER = 1 << 0,
    CAN_BE_MISSING = 1 << 1,
    CAN_BE_DATE = 1 << 2, /* a plain year too */
    CAN_BE_AGE = 1 << 3,
    IS_AGE_LABEL = 1 << 4,     /* more than a bare number */
    IS_AGE_REMAINDER = 1 << 5, /* "total" or "not stated" */
    CAN_BE_FIGURE = CAN_BE_NUMBER | CAN_BE_DATE | CAN_BE_AGE,
};

typedef struct {
    Dialect dialect;
    Row *rows;
    unsigned char **kinds; /* per row and cell */
    bool *figured;         /* per row */
    size_t count;
    bool shows_mark[MARKS]; /* some number can be read only with this decimal mark */
} Preview;

/* Finds the separator, and reads the first rows with it. */
bool preview_take(Arena *arena, Input *input, const char *path, Preview *preview, Error *error);
unsigned preview_kind(const Preview *preview, size_t row, size_t column);
/* Whether a row holds at least two figures, as a row of data does. */
bool preview_has_figures(const Preview *preview, size_t row);

#endif
