/* What the cells of one column look like. */
#ifndef POPDIAL_DATA_LAYOUT_TALLY_H
#define POPDIAL_DATA_LAYOUT_TALLY_H

#include "preview.h"

/* How many of a column's cells in the preview are of each kind. */
typedef struct {
    int filled, numbers, dates, spelled_dates, clocks, ages, age_labels, sexes, sexed;
    bool varies, rises, falls, stays;
    bool recurs;      /* its first value comes again */
    bool leaps;       /* upwards, by more than ten */
    bool paced;       /* by one small, even amount, as years are */
    bool counts_rows; /* 0, 1, 2 or 1, 2, 3 */
} Tally;

Tally tally_of(const Preview *preview, size_t first_row, size_t column);

#endif
