/* Charts of a run. */
#ifndef POPDIAL_REPORT_RUN_PLOT_H
#define POPDIAL_REPORT_RUN_PLOT_H

#include "popdial/base/table.h"
#include "popdial/report/plot.h"

/* An output over time, with its observations and any capacity. */
Plot run_plot(Arena *arena, const Run *run, int output);
/* "2035: 45,210,344 people" */
const char *run_readout(Arena *arena, const Run *run, Outcome outcome, bool with_unit);
/* Where an outcome that is an extreme lies: "highest 3,008, day 38.4". */
PlotCursor run_extreme(Arena *arena, const Run *run, Outcome outcome);
/* Has a picture state that figure. */
void run_plot_add_cursor(Arena *arena, Plot *plot, const Run *run, Outcome outcome);
/* "8.65M fewer (−16%)", with `than` in place of the percentage if it is given. NULL if the two runs
 * do not differ there. */
const char *run_gap(Arena *arena, const Run *run, const Run *other, Outcome outcome,
                    const char *than);
/* Adds a pinned run, labelled by how it differs from `run` and by how much at the outcome. */
void run_plot_add_pin(Arena *arena, Plot *plot, const Run *run, const Run *pin, int index,
                      Outcome outcome);
/* Adds the run as it was before any slider moved, faintly. */
void run_plot_add_opened(Arena *arena, Plot *plot, const Run *run, const Run *opened,
                         Outcome outcome);

/* The next output against this one, with a spot at the outcome's time. */
Plot phase_plot(Arena *arena, const Run *run, Outcome outcome);
void phase_plot_add_pin(Arena *arena, Plot *plot, const Run *run, const Run *pin, int index,
                        Outcome outcome);
/* Empty axes for an output over time. */
Plot time_plot(Arena *arena, const Scenario *scenario, int output);
Trace trace_of(TraceStyle style, const char *label, Series series);

/* Adds them to the phase plane that has the output `across` along x. */
void portrait_add_to_plane(Arena *arena, Plot *plot, const Run *run, const Portrait *portrait,
                           int across);
/* For one state: its growth against its size, or for a map the cobweb up to `time`. */
Plot portrait_curve_plot(Arena *arena, const Run *run, const Portrait *portrait, double time);
Table portrait_curve_table(Arena *arena, const Run *run, const Portrait *portrait);

/* The label of a run that has no other. */
#define LIVE_RUN "model"

#endif
