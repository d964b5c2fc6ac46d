/* The bands that follow from a fit. */
#ifndef POPDIAL_ANALYSIS_BANDS_FITTED_H
#define POPDIAL_ANALYSIS_BANDS_FITTED_H

#include "grid.h"

/* The fit's errors, carried to the curve to first order. `own` is the ensemble of the parameters
 * that have a spread of their own, which is widened by them; or NULL. */
Bands curve_band(Arena *arena, const Grid *grid, const Bands *own, Job *job);
Bands forecast_band(Arena *arena, const Grid *grid, Job *job);
/* The observations less the parameters that were estimated from them; at least 1. */
size_t fit_freedom(const Scenario *scenario);
/* Student's t at each level, below zero for the lower ones. */
void student_levels(size_t freedom, Levels t);

#endif
