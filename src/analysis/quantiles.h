/* The quantiles of a band, quickly. */
#ifndef POPDIAL_ANALYSIS_QUANTILES_H
#define POPDIAL_ANALYSIS_QUANTILES_H

#include "popdial/analysis/bands.h"

/* Linear interpolation between order statistics, over the finite values; NaN if there are none.
 * `count` is at most DEFAULT_RUNS. Returns how many were finite. */
size_t quantiles_find(const double *values, size_t count, double quantiles[BAND_LEVELS]);

#endif
