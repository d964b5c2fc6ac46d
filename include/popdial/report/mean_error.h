/* How far to trust a random model's outcome, which is a mean of paths. */
#ifndef POPDIAL_REPORT_MEAN_ERROR_H
#define POPDIAL_REPORT_MEAN_ERROR_H

#include "popdial/analysis/run.h"
#include "popdial/base/table.h"

/* Gives a table that rests on such means a note, or a warning if they are rough. */
void mean_error_add(Arena *arena, Table *table, const Scenario *scenario, Outcome outcome,
                    Job *job);

#endif
