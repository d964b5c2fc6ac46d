/* What a reader of a run should be told about it. */
#ifndef POPDIAL_ANALYSIS_RUN_WARNINGS_H
#define POPDIAL_ANALYSIS_RUN_WARNINGS_H

#include "popdial/analysis/run.h"

/* How many more runs the checks will solve. */
double warnings_extra_runs(const Scenario *scenario);
/* Fills `warnings` and `step_too_large`. */
void warnings_find(Arena *arena, Run *run, Job *job);
/* Those that only maps have. */
void map_warnings_find(Arena *arena, Run *run, Job *job);

#endif
