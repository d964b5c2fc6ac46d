/* The causes of growth at a time, as a table and as a plot. */
#ifndef POPDIAL_REPORT_CAUSE_PLOT_H
#define POPDIAL_REPORT_CAUSE_PLOT_H

#include "popdial/analysis/causes.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

Table causes_table(Arena *arena, const Scenario *scenario, const Causes *causes, double time);
Plot causes_plot(Arena *arena, const Scenario *scenario, const Causes *causes, double time);
/* "+194M since 2020" */
const char *causes_total(Arena *arena, const Scenario *scenario, const Causes *causes, double time);

#endif
