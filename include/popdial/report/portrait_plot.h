/* A law's equilibria, nullclines and curves, as plots. */
#ifndef POPDIAL_REPORT_PORTRAIT_PLOT_H
#define POPDIAL_REPORT_PORTRAIT_PLOT_H

#include "popdial/base/table.h"
#include "popdial/report/plot.h"

/* Adds them to the phase plane that has the output `across` along x. */
void portrait_add_to_plane(Arena *arena, Plot *plot, const Run *run, const Portrait *portrait,
                           int across);
/* For one state: its growth against its size, or for a map the cobweb up to `time`. */
Plot portrait_curve_plot(Arena *arena, const Run *run, const Portrait *portrait, double time);
Table portrait_curve_table(Arena *arena, const Run *run, const Portrait *portrait);

#endif
