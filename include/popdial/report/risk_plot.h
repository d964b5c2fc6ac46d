/* A risk as a table, a plot and words. */
#ifndef POPDIAL_REPORT_RISK_PLOT_H
#define POPDIAL_REPORT_RISK_PLOT_H

#include "popdial/analysis/risk.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

Table risk_table(Arena *arena, const Scenario *scenario, int output, const Risk *risk);
Plot risk_plot(Arena *arena, const Scenario *scenario, int output, const Risk *risk);
/* NULL if there is none. */
const char *risk_warning(Arena *arena, const Risk *risk);
/* What it rests on. */
const char *risk_account(Arena *arena, const Scenario *scenario, const Risk *risk);
/* "extinct by 50: 37.7% ± 1.0", with the half-width of its 95% interval. */
const char *risk_readout(Arena *arena, const Scenario *scenario, Outcome outcome, const Risk *risk);

#endif
