/* Values over time. */
#ifndef POPDIAL_BASE_SERIES_H
#define POPDIAL_BASE_SERIES_H

#include <stddef.h>

typedef struct {
    size_t count;
    const double *time; /* ascending, without repeats */
    const double *value;
} Series;

/* Straight lines between the points, level before the first and after the last. */
double series_at(const Series *series, double time);
/* The points from `start` to `end`, both included. */
Series series_within(const Series *series, double start, double end);

#endif
