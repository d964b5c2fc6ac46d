/* The levels that a settled run visits. */
#ifndef POPDIAL_ANALYSIS_LONG_RUN_LEVELS_H
#define POPDIAL_ANALYSIS_LONG_RUN_LEVELS_H

#include "popdial/analysis/long_run.h"

enum { MOST_LEVELS = 64 };

typedef struct {
    double levels[MOST_LEVELS]; /* rising */
    size_t count;
} Visited;

/* None if the run has failed, or there is no telling where it will end. */
Visited levels_find(const double *values, size_t count, double start, bool map);
double levels_size(const Visited *visited);

/* What happens from one value's levels to the next's, where `top` is the largest of all. It has no
 * value yet. */
Tipping tipping_between(const Visited *below, const Visited *above, double top);
/* Whether `visited` is more like `one` than `other`. */
bool tipping_is_nearer(const Visited *visited, const Visited *one, const Visited *other);

#endif
