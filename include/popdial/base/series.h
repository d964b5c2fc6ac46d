/* Values over time. */
#ifndef POPDIAL_BASE_SERIES_H
#define POPDIAL_BASE_SERIES_H

#include "popdial/base/arena.h"
#include <stddef.h>

typedef struct {
    size_t count;
    const double *time; /* ascending; observations may repeat a time, as replicates */
    const double *value;
} Series;

/* Straight lines between the points, level before the first and after the last. Points that share
 * a time count as their mean. */
double series_at(const Series *series, double time);
/* All the points from `start` to `end`, both included. */
Series series_within(const Series *series, double start, double end);

/* Appends a point, unless its value is missing. `series` must be empty or built by this alone. */
void series_add(Series *series, Arena *arena, double time, double value);

#endif
