/* Bands in words, as tables and on a plot. */
#ifndef POPDIAL_REPORT_FAN_H
#define POPDIAL_REPORT_FAN_H

#include "popdial/base/table.h"
#include "popdial/report/plot.h"

/* "10,000 runs from the scenario's own spread" */
const char *bands_account(Arena *arena, const Bands *bands);
/* "2050: about 28.9M (95% range 15.8M to 52.8M)"; at the end, for a time before the bands. */
const char *bands_readout(Arena *arena, const Scenario *scenario, const Bands *bands, double time);
const char *bands_record(Arena *arena, ForecastRecord record);
/* That the run lies outside a forecast from counts; or NULL. */
const char *bands_warning(Arena *arena, const Run *run, const Bands *bands, Outcome outcome);
/* "spread", "curve" or "forecast" */
const char *bands_kind_name(const Bands *bands);

Table bands_table(Arena *arena, const Scenario *scenario, int output, const Bands *bands);
Table bands_pyramid_table(Arena *arena, const Scenario *scenario, double time, const Bands *bands);
/* Beside a forecast of the total go the UN's own intervals, if the scenario has them. */
void bands_add_to_plot(Arena *arena, Plot *plot, const Run *run, Outcome outcome,
                       const Bands *bands);

#endif
