/* Outputs that a scenario gains by their being named: ranges of ages, and extremes. */
#ifndef POPDIAL_SOLVE_ADDED_H
#define POPDIAL_SOLVE_ADDED_H

#include "popdial/solve/age_range.h"

/* Like scenario_find_output, but a name such as aged_6_13, max_infected or time_of_min_N is added.
 */
int added_find_output(Arena *arena, Scenario *scenario, const char *name, Error *error);
/* A record and its time are added as a pair, with the one that is asked for first. */
int added_extreme(Arena *arena, Scenario *scenario, Extreme extreme, int of, Error *error);
/* The first extreme of an output, or NOT_FOUND. */
int added_extreme_of(const Scenario *scenario, int output);
/* The other of its pair. */
int added_twin(const Scenario *scenario, int extreme);
/* The output whose extreme this is; or else itself. */
int added_source(const Scenario *scenario, int output);
/* Drops the extremes, and whatever was added after them. */
void added_drop_extremes(Scenario *scenario);
/* `other` with the added outputs of `scenario`, as far as they mean the same to it. */
Scenario added_share(const Scenario *scenario, const Scenario *other);

#endif
