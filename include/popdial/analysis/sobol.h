/* Global sensitivity: the share of an outcome's variance that each uncertain parameter causes. */
#ifndef POPDIAL_ANALYSIS_SOBOL_H
#define POPDIAL_ANALYSIS_SOBOL_H

#include "popdial/analysis/run.h"
#include "popdial/analysis/spread.h"

enum { SOBOL_PARAMETER, SOBOL_FIRST_ORDER, SOBOL_TOTAL };

/* A row per uncertain parameter, the largest total first. It takes `samples` × (parameters + 2)
 * runs. */
bool sobol_table(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Table *table, Error *error);

#endif
