/* The shaded map of an outcome over two dials. */
#ifndef POPDIAL_REPORT_SVG_SHADING_H
#define POPDIAL_REPORT_SVG_SHADING_H

#include "svg.h"

/* Draws below the legend's first row, and above `bottom`. */
void svg_map(Legend *legend, double bottom, const OutcomeMap *map);

#endif
