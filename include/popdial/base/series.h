/* Values over time. */
#ifndef POPDIAL_BASE_SERIES_H
#define POPDIAL_BASE_SERIES_H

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

#endif
