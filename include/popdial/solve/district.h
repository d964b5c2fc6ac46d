/* A census on a country's rates, and what two censuses show of a place's own migration. */
#ifndef POPDIAL_SOLVE_DISTRICT_H
#define POPDIAL_SOLVE_DISTRICT_H

#include "popdial/solve/scenario.h"

/* The share of its own pattern that served best in backtests. */
#define USUAL_LOCAL 0.5

/* Gives the scenario the lender's rates from its start. A census much larger or smaller than the
 * country has the migrants in proportion, and that factor is returned; else 1. A smaller one is a
 * district, and with an earlier census it gets its own pattern. */
double district_lend(Arena *arena, const Lender *lender, Scenario *scenario);
/* The same scenario for another census, with head counts among its settings in proportion. */
Scenario district_move(Arena *arena, const Scenario *scenario, const AgeTable *ages, double start);
/* The model on that baseline alone, with no setting of its own. */
Scenario district_plain_run(const Baseline *baseline, const AgeTable *ages, Range time);
/* That its own pattern is carried on for far longer than it was tested for; or NULL. */
const char *district_warn_of_span(const Scenario *scenario);
/* What a district has without a pattern. */
const District *district_without_pattern(Arena *arena);
/* Everyone at the end. */
Census district_project(const Scenario *scenario);

#endif
