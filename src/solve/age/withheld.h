/* Taking the causes of growth out of an age model's rates. */
#ifndef POPDIAL_SOLVE_AGE_WITHHELD_H
#define POPDIAL_SOLVE_AGE_WITHHELD_H

#include "popdial/solve/scenario.h"

/* `first` are the rates at the start. */
void withheld_apply(const Scenario *scenario, const Vitals *first, Vitals *vitals);

#endif
