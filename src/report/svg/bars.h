/* The frame of a figure made of horizontal bars. */
#ifndef POPDIAL_REPORT_SVG_BARS_H
#define POPDIAL_REPORT_SVG_BARS_H

#include "svg.h"

#include "popdial/report/axis.h"

typedef struct {
    FILE *stream;
    Box box;
    Axis axis;
    double pitch; /* of the bars */
} Bars;

double bars_across(const Bars *bars, double value);
/* A `mirrored` scale counts up on both sides of zero. */
void bars_write_scale(const Bars *bars, bool mirrored, const char *label);

#endif
