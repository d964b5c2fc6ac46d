/* The levels that a run ends up visiting, across the range of a parameter. */
#ifndef POPDIAL_ANALYSIS_LONG_RUN_H
#define POPDIAL_ANALYSIS_LONG_RUN_H

#include "popdial/analysis/vary.h"

/* For each value: one level, a cycle's, or a sample of many. Equations that swing give their peaks
 * and troughs. A value with no level has one that is MISSING. */
typedef struct {
    Series levels; /* its times are the parameter's values */
    size_t values, unsettled;
    Range unsettled_values;
} LongRun;

bool long_run_solve(Arena *arena, const Scenario *scenario, Variation variation, int output,
                    Job *job, LongRun *found, Error *error);

#endif
