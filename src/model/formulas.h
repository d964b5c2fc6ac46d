/* A user's formulas, compiled by muparser. A set belongs to the thread that made it. */
#ifndef POPDIAL_MODEL_FORMULAS_H
#define POPDIAL_MODEL_FORMULAS_H

#include "popdial/model/model.h"

typedef struct Formulas Formulas;

Formulas *formulas_new(const Model *model);
void formulas_free(Formulas *formulas);
/* Call this on one thread only, since muparser keeps its error text in a static buffer. */
bool formulas_check(Formulas *formulas, int index, Error *error);
void formulas_evaluate(Formulas *formulas, const Lanes *lanes, double *slope);

#endif
