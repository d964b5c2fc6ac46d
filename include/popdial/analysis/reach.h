/* The values that are worth trying for a dial. Sweeps, goals, fits and sliders all cover them. */
#ifndef POPDIAL_ANALYSIS_REACH_H
#define POPDIAL_ANALYSIS_REACH_H

#include "popdial/solve/scenario.h"

typedef struct {
    Range range;
    double home;  /* the scenario's own value, or what it stands at if it follows the baseline */
    double notch; /* what one press moves it by; 0 if that follows from the range */
    bool log;
    bool has_off; /* off lies past the top */
} Reach;

Reach reach_new(const Scenario *scenario, int dial);
/* Widens the range if `value` lies outside it. */
void reach_include(Reach *reach, const Param *param, double value);
/* The value at a place along the range, from 0 to 1. */
double reach_value(const Reach *reach, double place);

#endif
