/* People in age cells of equal width, and how they grow older. Every age computation uses these.
 *
 * A row holds one sex. Its cells cover ages 0 to 100, the last of them narrower if the width does
 * not divide 100, and one more cell holds everyone older. */
#ifndef POPDIAL_SOLVE_CELLS_H
#define POPDIAL_SOLVE_CELLS_H

#include "popdial/model/ages.h"

typedef struct {
    double width;
    size_t count; /* with the top cell */
    double last;  /* the width of the cell that ends at 100, as a share of the others' */
} Cells;

Cells cells_of_width(double width);

/* Between rows and single years, taking people to be spread evenly within each. */
void cells_from_years(const Cells *cells, const double years[AGES], double *row);
void cells_to_years(const Cells *cells, const double *row, double years[AGES]);
/* Each cell's mean of a rate that is given by single years. */
void cells_mean(const Cells *cells, const double rates[AGES], double *row);

double cells_sum(const Cells *cells, const double *row);
double cells_dot(const Cells *cells, const double *row, const double *weights);
/* The share of each cell that is left after `span`, growing by `drift` as it dies. */
void cells_survival(const Cells *cells, const double *hazards, double drift, double span,
                    double *row);
/* Multiplies each cell by its share of survivors, and returns the new sum. */
double cells_thin(const Cells *cells, double *row, const double *surviving);
/* Adds `people` in the given shares. No cell goes below zero. */
void cells_add(const Cells *cells, double *row, const double *shares, double people);
/* Ages everyone by `span`, which is at most the width. A whole width is exact. */
void cells_age(const Cells *cells, double *row, double span);

#endif
