/* Numbers as publishers and spreadsheets spell them. One cell may not show whether "14,312" has a
 * decimal comma, so a cell is read both ways and its column decides. */
#ifndef POPDIAL_DATA_CELLS_CELL_NUMBER_H
#define POPDIAL_DATA_CELLS_CELL_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { MARK_POINT, MARK_COMMA, MARKS } DecimalMark;

typedef struct {
    bool missing;        /* empty, or a mark such as ".." or "NA" */
    double value[MARKS]; /* NaN where it is no number with that decimal mark */
    bool flagged;        /* followed by a flag or a footnote's mark */
} CellNumber;

CellNumber cell_number(const char *text);
/* With a decimal point if it can have one, or else a comma; MISSING if it is no number. */
double cell_value(const char *text);
bool cell_is_number(const CellNumber *number);

/* Reads "B7", "B" or "7", counted from 1, into zeroed numbers. Gives what follows it. */
const char *cell_place(const char *text, size_t *column, size_t *line);

#endif
