/* Reading the ages of migrants off the UN's pyramids. This is a calibration to its results. */
#ifndef POPDIAL_DATA_WPP_SHIFTS_H
#define POPDIAL_DATA_WPP_SHIFTS_H

#include "country.h"

/* Gives the baseline a shift for each five years from `from` that has a pyramid at both ends.
 * `from` is a multiple of five. */
void shifts_calibrate(Arena *arena, Country *country, double from);

#endif
