/* A dial is anything that a slider can move: a parameter (its index), or one of these. */
#ifndef POPDIAL_ANALYSIS_DIAL_H
#define POPDIAL_ANALYSIS_DIAL_H

#include "popdial/solve/scenario.h"

enum { DIAL_STEP = MAX_PARAMS, DIAL_END, DIAL_START, DIAL_COUNT };

/* The dials in the order of the sliders. Returns how many. */
int dial_list(const Scenario *scenario, int dials[DIAL_COUNT]);
int dial_find(const Scenario *scenario, const char *name, Error *error);
const Param *dial_param(const Scenario *scenario, int dial);

double dial_get(const Scenario *scenario, int dial);
/* Leaves the scenario as it was unless the value is valid and the result can be solved. */
bool dial_set(Scenario *scenario, int dial, double value, Error *error);
Digits dial_format(const Scenario *scenario, int dial, double value);

#endif
