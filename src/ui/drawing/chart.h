/* Drawing a plot: legend, axes and traces. */
#ifndef POPDIAL_UI_DRAWING_CHART_H
#define POPDIAL_UI_DRAWING_CHART_H

#include "popdial/report/axis.h"
#include "popdial/ui/screen.h"

typedef struct {
    Rect area; /* inside the axes */
    Axis x, y;
} Chart;

/* Shows at least the ranges given. `cursor` is a place along x, or MISSING. */
Chart chart_draw(Screen *screen, Arena *arena, Rect rect, const Plot *plot, Range x, Range y,
                 double cursor);

Role trace_role(const Trace *trace);
/* The character for a trace of equilibria. */
uint32_t trace_mark(const Screen *screen, const Trace *trace);
/* Draws the traces into the chart's area. */
void traces_draw(Screen *screen, Arena *arena, const Chart *chart, const Plot *plot, double cursor);

/* line_names.c: lines are named at their ends, and the rest in a clear spot, so no legend takes
 * rows. */
/* The columns to leave at the right of a chart this wide. */
int line_names_width(const Screen *screen, Arena *arena, const Plot *plot, int width);
void line_names_draw(Screen *screen, Arena *arena, const Chart *chart, const Plot *plot, int width);

#endif
