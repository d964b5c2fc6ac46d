/* People in age cells of equal width, and how they grow older. Every age computation uses these.
 *
 * A row holds one sex. Its cells cover ages 0 to 100, the last of them narrower if the width does
 * not divide 100, and one more cell holds everyone older. */
#ifndef POPDIAL_SOLVE_AGE_CELLS_H
#define POPDIAL_SOLVE_AGE_CELLS_H

#include "popdial/model/ages.h"
#include "popdial/model/elementary.h"

typedef struct {
    double width;
    size_t count; /* with the top cell */
    size_t room;  /* that, in whole blocks; what lies beyond the top cell is zero */
    double last;  /* the width of the cell that ends at 100, as a share of the others' */
} Cells;

extern const Cells YEARLY_CELLS;

Cells cells_of_width(double width);

/* Between rows and single years, taking people to be spread evenly within each. */
void cells_from_years(const Cells *cells, const double years[AGES], double *row);
void cells_to_years(const Cells *cells, const double *row, double years[AGES]);
void cells_to_groups(const Cells *cells, const double *row, double groups[MAX_GROUPS]);
/* Each cell's mean of a rate that is given by single years. */
void cells_mean(const Cells *cells, const double rates[AGES], double *row);

/* Ages everyone by `span`, which is at most the width. A whole width is exact. */
void cells_age(const Cells *cells, double *row, double span);

/* The rest take rows of `room` cells. Sums run in a strand for each place in a block, and in a
 * fixed order, so they vectorise and are the same on every instruction set. */

KERNEL double cells_join(const double strands[BLOCK]) {
    return ((strands[0] + strands[4]) + (strands[2] + strands[6])) +
           ((strands[1] + strands[5]) + (strands[3] + strands[7]));
}

#define RETURN_SUM(cells, term)                                                                    \
    double strands[BLOCK] = {0};                                                                   \
    for (size_t first = 0; first < (cells)->room; first += BLOCK) {                                \
        ONE_VECTOR                                                                                 \
        for (size_t k = 0; k < BLOCK; k++) {                                                       \
            size_t i = first + k;                                                                  \
            strands[k] += (term);                                                                  \
        }                                                                                          \
    }                                                                                              \
    return cells_join(strands)

KERNEL double cells_sum(const Cells *cells, const double *row) {
    RETURN_SUM(cells, row[i]);
}

KERNEL double cells_dot(const Cells *cells, const double *row, const double *weights) {
    RETURN_SUM(cells, row[i] * weights[i]);
}

/* Multiplies each cell by its share of survivors, and returns the new sum. */
KERNEL double cells_thin(const Cells *cells, double *restrict row, const double *surviving) {
    RETURN_SUM(cells, row[i] *= surviving[i]);
}

KERNEL double cells_not_below_zero(double people) {
    return people < 0 ? 0 : people;
}

/* Adds `people` in the given shares, and returns the new sum. No cell goes below zero. */
KERNEL double cells_add(const Cells *cells, double *restrict row, const double *shares,
                        double people) {
    RETURN_SUM(cells, row[i] = cells_not_below_zero(row[i] + shares[i] * people));
}

/* The share of each cell that is left after `span`, growing by `drift` as it dies. As a rule, only
 * the oldest need the full exponential. */
KERNEL void cells_survival(const Cells *cells, const double *hazards, double drift, double span,
                           double *restrict row) {
    size_t young = (cells->count - 1) / BLOCK * BLOCK;
    while (young > 0 && fabs((drift - hazards[young - 1]) * span) > SMALL_POWER)
        young -= BLOCK;
    for (size_t i = young; i < cells->room; i++)
        row[i] = elementary_exp((drift - hazards[i]) * span);
    uint64_t excess = 0;
    for (size_t i = 0; i < young; i++) {
        double power = (drift - hazards[i]) * span;
        row[i] = elementary_small_exp(power);
        excess |= elementary_bits(SMALL_POWER - fabs(power));
    }
    for (size_t i = 0; excess >> 63 && i < young; i++)
        row[i] = elementary_exp((drift - hazards[i]) * span);
}

#undef RETURN_SUM

#endif
