/* Whether a curve suits its observations in the ways that matter to a projection. */
#ifndef POPDIAL_ANALYSIS_SUITABILITY_H
#define POPDIAL_ANALYSIS_SUITABILITY_H

#include "popdial/analysis/run.h"

typedef struct {
    /* The data turn at `turn_time` and the curve does not: 1 for a peak, -1 for a trough, else 0.
     */
    int missed_turn;
    double turn_time;

    bool misses_level;
    double last_time, last_observed, last_modelled;

    bool misses_trend;
    double trend_from; /* the changes are from then to the last time */
    double observed_change, modelled_change;
} Suitability;

/* Only a miss that is both large and beyond the data's own scatter counts. */
Suitability suitability_of(const Run *run, int output);

#endif
