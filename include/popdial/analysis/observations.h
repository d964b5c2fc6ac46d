/* What can be said of observations without any model. */
#ifndef POPDIAL_ANALYSIS_OBSERVATIONS_H
#define POPDIAL_ANALYSIS_OBSERVATIONS_H

#include "popdial/base/arena.h"
#include "popdial/base/series.h"

/* The largest value in size; 0 if there is none. */
double observations_size(const Series *series);
/* One point for each time: the mean of its replicates. */
Series observations_means(Arena *arena, const Series *series);
/* How far a series without replicates scatters about a smooth curve, as a standard deviation. */
double observations_scatter(Arena *arena, const Series *series);

#endif
