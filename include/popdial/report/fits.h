/* Reports of a fit: its estimates, warnings and residuals, and the ranking of models. */
#ifndef POPDIAL_REPORT_FITS_H
#define POPDIAL_REPORT_FITS_H

#include "popdial/analysis/fit.h"
#include "popdial/analysis/rank.h"
#include "popdial/analysis/run.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

/* A fit in words and as a table. */
Table fit_table(Arena *arena, const Fit *fit);
/* The result in a sentence or two. */
const char *fit_summary(Arena *arena, const Fit *fit);

/* What is wrong and what to try, as clauses. NULL if there is no reason, or if the parameters are
 * no longer the fitted ones. */
const char *fit_warnings_of(Arena *arena, const Run *run);
/* What is wrong in a few words that follow "the curve", or "". */
const char *fit_warnings_in_brief(Arena *arena, const Run *run);
/* The run's own warnings and then those; or NULL. */
const char *fit_warnings_with_the_runs(Arena *arena, const Run *run);

/* Residuals are model less observed. */
Table residuals_table(Arena *arena, const Run *run);
Plot residuals_plot(Arena *arena, const Run *run, int output);

/* A ranking of models as a table, a plot and a sentence. */
enum { RANK_MODEL, RANK_RMSE, RANK_AICC, RANK_BACKTEST, RANK_END_VALUE, RANK_NOTE };

Table ranking_table(Arena *arena, const Ranking *ranking);
/* Every curve over the observations. That of the row `leading` is the main line, if there is such a
 * row. */
Plot ranking_plot(Arena *arena, const Ranking *ranking, size_t leading);
/* Why the first model is first. */
const char *ranking_reason(Arena *arena, const Ranking *ranking);

#endif
