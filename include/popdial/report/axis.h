/* Round ticks along a range. */
#ifndef POPDIAL_REPORT_AXIS_H
#define POPDIAL_REPORT_AXIS_H

#include "popdial/report/plot.h"

enum { MAX_TICKS = 24 };

typedef struct {
    AxisStyle style;
    Range range;
    double ticks[MAX_TICKS];
    int tick_count;
    double spacing;
} Axis;

/* At most `most` intervals, and at least two. Unless tight, the range grows to end on ticks. */
Axis axis_new(AxisStyle style, Range range, int most);
/* An axis over `gaps` + 1 rows of text, on which every tick falls in the middle of a row. */
Axis axis_on_rows(AxisStyle style, Range range, int gaps);
/* 0 at the low end, 1 at the high. */
double axis_place(const Axis *axis, double value);
Digits axis_label(const Axis *axis, double value);

#endif
