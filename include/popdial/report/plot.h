/* A chart, described once for every way of drawing it. */
#ifndef POPDIAL_REPORT_PLOT_H
#define POPDIAL_REPORT_PLOT_H

#include "popdial/analysis/bands.h"

enum { PALETTE_SIZE = 7, MAX_TRACES = 32 };

typedef enum {
    TRACE_CURVE,  /* the main line */
    TRACE_OTHER,  /* a line to compare it with */
    TRACE_FAINT,  /* the main line as it was */
    TRACE_POINTS, /* observations */
    TRACE_STEMS,  /* points on stalks from zero */
    TRACE_SPOT,   /* where the cursor is */
    TRACE_PAST,   /* published figures that lead up to the main line */
    TRACE_BOUND,  /* an edge of a published interval */
    TRACE_GUIDE,  /* a level to read against; does not stretch the axes far */
} TraceStyle;

typedef struct {
    TraceStyle style;
    const char *label; /* NULL keeps it out of the legend */
    const char *name;  /* a shorter one, for the end of its line; optional */
    size_t count;
    const double *x, *y;
    bool leads;  /* TRACE_OTHER: it is bold, and on top */
    int colour;  /* TRACE_OTHER: its place in the palette */
    char marker; /* TRACE_OTHER: tells it apart without colour */
} Trace;

typedef struct {
    const char *label;
    bool log;
    bool is_time;
    bool ungrouped; /* 2050, not 2,050 */
    bool tight;     /* ends where the data end, not at round numbers */
} AxisStyle;

/* Something that happens at a time, or over a stretch of it. */
typedef struct {
    Range time;
    bool sudden; /* a shock */
    const char *label;
} PlotMark;

typedef struct {
    const char *title;
    const char *subtitle; /* if not the model and its method */
    const char *warning;  /* a reason to doubt it, or NULL */
    AxisStyle x, y;
    Trace traces[MAX_TRACES];
    size_t trace_count;
    Fan fan;
    const PlotMark *marks;
    size_t mark_count;
    bool wide_names; /* the lines' names hold the result, so they may take half the width */
    Range x_range;   /* fixed if low < high; else taken from the traces */
    double y_limit;  /* if above zero, values larger in size run off the chart */
} Plot;

void plot_add(Plot *plot, Trace trace);
/* The ranges that show everything. */
Range plot_x_range(const Plot *plot);
Range plot_y_range(const Plot *plot);

#endif
