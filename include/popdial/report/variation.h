/* Sweeps and goals as tables, plots and words. */
#ifndef POPDIAL_REPORT_VARIATION_H
#define POPDIAL_REPORT_VARIATION_H

#include "popdial/analysis/vary.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

typedef struct {
    Table table;
    Plot plot;
} Sweep;
bool sweep_solve(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 Job *job, Sweep *sweep, Error *error);
/* The same for the levels that the run ends up visiting: a bifurcation diagram. */
bool sweep_long_run(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                    Job *job, Sweep *sweep, Error *error);
/* Marks the dial's present value on a sweep's plot. */
void sweep_mark(Arena *arena, Plot *plot, const Scenario *scenario, Variation variation);
/* "coverage 0.741848 gives population 57,956,100 in 2050" */
const char *seek_summary(Arena *arena, const Scenario *scenario, Variation variation, Goal goal,
                         double value);
Table seek_table(Arena *arena, const Scenario *scenario, Variation variation, Goal goal,
                 double value);

#endif
