/* A user's formulas, compiled once for any number of threads. */
#ifndef POPDIAL_MODEL_FORMULAS_H
#define POPDIAL_MODEL_FORMULAS_H

#include "popdial/model/model.h"

/* Errors start with the line. */
const Formulas *formulas_compile(Arena *arena, const Model *model, Error *error);
bool formulas_use_time(const Formulas *formulas);
/* Whether they switch with time alone, as at t > 10.35. */
bool formulas_switch(const Formulas *formulas);

/* One thread's `context` for the lanes. */
void *formulas_open(Arena *arena, const Model *model);
void formulas_evaluate(const Lanes *lanes, double *restrict results);
/* For one lane, a number that changes just where they switch. It needs no state. */
double formulas_switch_level(const Lanes *lane);

#endif
