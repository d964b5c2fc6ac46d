/* Where formulas switch with time alone, as at t > 10.35 or mod(t, 1) < 0.02. */
#ifndef POPDIAL_MODEL_FORMULA_STEPS_H
#define POPDIAL_MODEL_FORMULA_STEPS_H

#include "graph.h"

/* A term whose value changes just where one of them does; NO_TERM if none can. */
int steps_term(Graph *graph);

#endif
