/* The bands that follow from observations. */
#ifndef POPDIAL_ANALYSIS_BANDS_FITTED_H
#define POPDIAL_ANALYSIS_BANDS_FITTED_H

#include "grid.h"

/* The fit's errors, carried to the curve to first order. `own` is the ensemble of the parameters
 * that have a spread of their own, which is widened by them; or NULL. */
Bands curve_band(Arena *arena, const Grid *grid, const Bands *own, Job *job);
/* The output must have counts. */
Bands forecast_band(Arena *arena, const Scenario *scenario, Outcome outcome);

#endif
