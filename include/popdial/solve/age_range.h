/* The people in any range of ages, as an output of an age model. */
#ifndef POPDIAL_SOLVE_AGE_RANGE_H
#define POPDIAL_SOLVE_AGE_RANGE_H

#include "popdial/solve/scenario.h"

enum { MOST_AGE_RANGES = 6 };

/* The output for "6-13", "6 to 13", "6", "65+", "aged_6_13" or "aged_65_up", which is added if it
 * is new. */
int age_range_add(Arena *arena, Scenario *scenario, const char *text, Error *error);
/* Fills in the ranges among a scenario's outputs. */
void age_range_count(const Scenario *scenario, const Census *census, double *outputs);

#endif
