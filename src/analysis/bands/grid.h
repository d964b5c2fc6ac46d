/* What bands are found for: an output at some times, then for an age model the bars of a pyramid.
 */
#ifndef POPDIAL_ANALYSIS_BANDS_GRID_H
#define POPDIAL_ANALYSIS_BANDS_GRID_H

#include "popdial/analysis/bands.h"

typedef struct {
    const Scenario *scenario;
    int output;
    double *times;
    bool *pyramid_at;
    size_t time_count, row_count;
} Grid;

typedef double Levels[BAND_LEVELS];

Grid grid_new(Arena *arena, const Scenario *scenario, BandsOptions options);
/* Fills values[row * stride + run]. False only if cancelled. */
bool grid_solve(const Grid *grid, const double *params, size_t runs, Job *job, double *values,
                size_t stride);
/* From the levels of each row. */
Bands grid_bands(Arena *arena, const Grid *grid, Levels *rows);
/* One row's levels, as grid_bands laid them out. */
double grid_level(const Grid *grid, const Bands *bands, size_t row, int level);

#endif
