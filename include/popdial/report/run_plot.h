/* Charts of a run. */
#ifndef POPDIAL_REPORT_RUN_PLOT_H
#define POPDIAL_REPORT_RUN_PLOT_H

#include "popdial/report/plot.h"

/* An output over time, with its observations and any capacity. */
Plot run_plot(Arena *arena, const Run *run, int output);
/* Adds a pinned run, labelled by how it differs from `run` and by how much at the outcome. */
void run_plot_add_pin(Arena *arena, Plot *plot, const Run *run, const Run *pin, int index,
                      Outcome outcome);
/* Adds the run as it was before any slider moved, faintly. */
void run_plot_add_opened(Arena *arena, Plot *plot, const Run *run, const Run *opened, int output);

/* The next output against this one, with a spot at the outcome's time. */
Plot phase_plot(Arena *arena, const Run *run, Outcome outcome);
void phase_plot_add_pin(Arena *arena, Plot *plot, const Run *run, const Run *pin, int index,
                        Outcome outcome);
/* Empty axes for an output over time. */
Plot time_plot(Arena *arena, const Scenario *scenario, int output);
Trace trace_of(TraceStyle style, const char *label, Series series);

#endif
