/* A chart, described once for every way of drawing it. */
#ifndef POPDIAL_REPORT_PLOT_H
#define POPDIAL_REPORT_PLOT_H

#include "popdial/analysis/bands.h"
#include "popdial/analysis/portrait.h"

enum { PALETTE_SIZE = 7, MAX_TRACES = 32 };

typedef enum {
    TRACE_CURVE,     /* the main line */
    TRACE_OTHER,     /* a line to compare it with */
    TRACE_FAINT,     /* the main line as it was */
    TRACE_POINTS,    /* observations */
    TRACE_STEMS,     /* points on stalks from zero */
    TRACE_SPOT,      /* where the cursor is */
    TRACE_PAST,      /* published figures that lead up to the main line */
    TRACE_BOUND,     /* an edge of a published interval */
    TRACE_GUIDE,     /* a level to read against; does not stretch the axes far */
    TRACE_SIBLING,   /* another path of the same law */
    TRACE_NULLCLINE, /* coloured like TRACE_OTHER, but does not stretch the axes */
    TRACE_DUST,      /* many small dots */
    /* Equilibria, in the order of their Stability. */
    TRACE_STABLE,
    TRACE_UNSTABLE,
    TRACE_NEUTRAL,
    TRACE_UNJUDGED,
} TraceStyle;

typedef struct {
    TraceStyle style;
    const char *label; /* NULL keeps it out of the legend */
    const char *name;  /* a shorter one, for the end of its line; optional */
    size_t count;
    const double *x, *y;
    bool thin;   /* TRACE_CURVE: it may zigzag too tightly for a bold line */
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
    double every; /* if above 0, it repeats within its stretch */
} PlotMark;

/* The figure that a picture states. There is none without a label. */
typedef struct {
    double x, y; /* y may be MISSING */
    const char *label;
} PlotCursor;

typedef struct {
    const char *title;
    const char *subtitle; /* if not the model and its method */
    const char *footnote; /* or NULL */
    const char *warning;  /* a reason to doubt it, or NULL */
    AxisStyle x, y;
    Trace traces[MAX_TRACES];
    size_t trace_count;
    Fan fan;
    Flow flow; /* for arrows, if it has a change; its first state is along x unless `flow_turned` */
    bool flow_turned;
    const PlotMark *marks;
    size_t mark_count;
    PlotCursor cursor;
    bool wide_names; /* the lines' names hold the result, so they may take half the width */
    Range x_range;   /* fixed if low < high; else taken from the traces */
    Range y_range;   /* shown in any case, if low < high */
    double y_limit;  /* if above zero, values larger in size run off the chart */
    uint64_t varied; /* a bit for a parameter that is along an axis, and so is no assumption */
} Plot;

void plot_add(Plot *plot, Trace trace);
/* The ranges that show everything. */
Range plot_x_range(const Plot *plot);
Range plot_y_range(const Plot *plot);
/* The direction of the flow at a point, in shares of the two ranges; false where it has none. */
bool plot_direction(const Plot *plot, Range x, Range y, double across, double up,
                    double direction[2]);

#endif
