/* The pyramid that a model without ages implies, by inverse projection: everyone ages and dies by
 * one life table, and births are whatever brings the sum to the model's total. */
#ifndef POPDIAL_SOLVE_IMPLIED_H
#define POPDIAL_SOLVE_IMPLIED_H

#include "popdial/solve/scenario.h"

typedef struct {
    const Scenario *scenario;
    double time;
    Census census;
    double expectancy;
    double hazard[AGES];
    double surviving[AGE_ROOM]; /* half a year */
    LevelCache levels;
    Range barren; /* the first and the latest time with too few children; MISSING if none */
} Implied;

/* False for models with ages of their own, for time in other units, and for very long runs. */
bool implied_applies(const Scenario *scenario);
void implied_start(Implied *implied, const Scenario *scenario, double total);
/* Moves on to `time`, at most a year ahead, where the model has `total` people. */
void implied_advance(Implied *implied, double time, double total);
Pyramid implied_pyramid(const Implied *implied);

#endif
