/* A head count that is held at zero gives nothing, yet another state may go on gaining from it. */
#ifndef POPDIAL_SOLVE_LEAK_H
#define POPDIAL_SOLVE_LEAK_H

#include "popdial/solve/scenario.h"

typedef struct {
    int from, to; /* outputs */
} Leak;

/* Whether the equations do that at this time and state. */
bool leak_find(const Scenario *scenario, double time, const double *state, Leak *leak);

#endif
