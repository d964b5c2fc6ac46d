/* Bands in words, as tables and on a plot. */
#ifndef POPDIAL_REPORT_FAN_H
#define POPDIAL_REPORT_FAN_H

#include "popdial/base/table.h"
#include "popdial/report/plot.h"

/* "10,000 runs from the scenario's own spread" */
const char *bands_account(Arena *arena, const Bands *bands);
/* "spread", "curve" or "forecast" */
const char *bands_kind_name(const Bands *bands);

Table bands_table(Arena *arena, const Scenario *scenario, int output, const Bands *bands);
Table bands_pyramid_table(Arena *arena, const Scenario *scenario, double time, const Bands *bands);
/* Beside a forecast of the total go the UN's own intervals, if the scenario has them. */
void bands_add_to_plot(Arena *arena, Plot *plot, const Scenario *scenario, int output,
                       const Bands *bands);

#endif
