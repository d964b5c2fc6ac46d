/* The years before a run, as they were published. */
#ifndef POPDIAL_SOLVE_PAST_H
#define POPDIAL_SOLVE_PAST_H

#include "popdial/solve/scenario.h"

/* NULL unless the baseline has a past that leads up to this run's start. */
const Past *past_of(const Scenario *scenario);
/* The first time that can be shown: that of the past, or else the start. */
double past_earliest(const Scenario *scenario);
/* Whether `time` is one of the past's whole years before the start. */
bool past_has(const Scenario *scenario, double time);
/* What really happened since the start of a run from a past year; else empty. */
Series past_since_start(const Scenario *scenario, int output);
bool past_is_run_again(const Scenario *scenario);
/* "UN estimate", and so on, for such a time. */
const char *past_basis(const Scenario *scenario, double time);
/* The same for its pyramid, which may lie between two published ones. */
const char *past_pyramid_basis(const Scenario *scenario, double time);
/* Every output, MISSING where the past does not tell it, and the pyramid. */
Pyramid past_observe(const Scenario *scenario, LevelCache *levels, double time, double *outputs);

#endif
