/* A ranking of models as a table, a plot and a sentence. */
#ifndef POPDIAL_REPORT_RANKING_H
#define POPDIAL_REPORT_RANKING_H

#include "popdial/analysis/rank.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

enum { RANK_MODEL, RANK_RMSE, RANK_AICC, RANK_BACKTEST, RANK_END_VALUE, RANK_NOTE };

Table ranking_table(Arena *arena, const Ranking *ranking);
/* Every curve over the observations. That of the row `leading` is the main line, if there is such a
 * row. */
Plot ranking_plot(Arena *arena, const Ranking *ranking, size_t leading);
/* Why the first model is first. */
const char *ranking_reason(Arena *arena, const Ranking *ranking);

#endif
