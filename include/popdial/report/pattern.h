/* What a district gained and lost by age between its censuses, beyond its country's rates. */
#ifndef POPDIAL_REPORT_PATTERN_H
#define POPDIAL_REPORT_PATTERN_H

#include "popdial/base/table.h"
#include "popdial/report/plot.h"
#include "popdial/solve/scenario.h"

Plot pattern_plot(Arena *arena, const Scenario *scenario);
Table pattern_table(Arena *arena, const Scenario *scenario);
/* "2009-2019: gained 11% a year at 15-19", for the ages under 65 that moved most. */
const char *pattern_summary(Arena *arena, const Scenario *scenario);

#endif
