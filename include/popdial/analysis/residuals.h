/* How far a run lies from the observations. */
#ifndef POPDIAL_ANALYSIS_RESIDUALS_H
#define POPDIAL_ANALYSIS_RESIDUALS_H

#include "popdial/analysis/run.h"
#include "popdial/base/arena.h"
#include "popdial/base/series.h"

typedef struct {
    size_t count; /* observations that the run reached */
    double rmse;
    double relative_rmse; /* over the observations that are not zero */
} Misfit;

/* Refuses a scenario that has no observations within its run. */
bool residuals_check(const Scenario *scenario, Error *error);
Misfit residuals_misfit(const Run *run, int output);
/* `modelled` has a value for each observation. */
Misfit residuals_between(const Series *observed, const double *modelled);
/* Whether nothing is left of it but rounding. */
bool residuals_vanish(Misfit misfit);
/* The RMSE as people read it. */
Digits residuals_rmse(Misfit misfit);

/* The largest value in size; 0 if there is none. */
double observations_size(const Series *series);
/* One point for each time: the mean of its replicates. */
Series observations_means(Arena *arena, const Series *series);
/* How far a series without replicates scatters about a smooth curve, as a standard deviation. */
double observations_scatter(Arena *arena, const Series *series);

#endif
