/* Residuals as a table and as a plot. */
#ifndef POPDIAL_REPORT_MISFIT_H
#define POPDIAL_REPORT_MISFIT_H

#include "popdial/analysis/run.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

/* Residuals are model less observed. */
Table residuals_table(Arena *arena, const Run *run);
Plot residuals_plot(Arena *arena, const Run *run, int output);

#endif
