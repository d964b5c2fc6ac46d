/* Which times a run stores. */
#ifndef POPDIAL_ANALYSIS_RUN_ROWS_H
#define POPDIAL_ANALYSIS_RUN_ROWS_H

#include "popdial/analysis/run.h"

/* Fills `time`, `reasons`, `count` and `thinning`. */
void rows_plan(Arena *arena, RunOptions options, Run *run);

#endif
