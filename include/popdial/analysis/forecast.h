/* What a series of counts says of its own future, whatever the model and its sliders. */
#ifndef POPDIAL_ANALYSIS_FORECAST_H
#define POPDIAL_ANALYSIS_FORECAST_H

#include "popdial/analysis/bands.h"

/* The logarithms of an output's counts, one for each time. A zero counts as half the least other
 * count. Fails if there are under two, or the last is zero. */
bool counts_in_logs(Arena *arena, const Scenario *scenario, int output, Series *logs, Error *error);
/* Whether an output's forecast and risk come from its counts, and not from runs of the model. */
bool counts_suffice(const Scenario *scenario, int output);
double counts_usual_interval(const Series *logs);
/* An end some way past the last count, if the run has none; else the run's own. */
double counts_horizon(const Scenario *scenario, int output);

/* The count at each of the bands' levels, for some times from the last count on. */
void forecast_levels(const Series *logs, bool in_years, const double *times, size_t count,
                     double (*levels)[BAND_LEVELS]);
/* How forecasts so far ahead would have done on the series' own past. */
ForecastRecord forecast_record(const Series *logs, bool in_years, double ahead);

/* The mean and the standard deviation of growth in logarithms, over one unit of time. */
typedef struct {
    double mu, sigma;
    double mu_margin;   /* half the width of μ's 95% confidence interval */
    double time, count; /* of the last count */
    size_t intervals;
} Growth;

Growth growth_of(const Series *logs, bool in_years);

#endif
