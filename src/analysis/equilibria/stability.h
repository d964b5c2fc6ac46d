/* The linearised law at an equilibrium. */
#ifndef POPDIAL_ANALYSIS_EQUILIBRIA_STABILITY_H
#define POPDIAL_ANALYSIS_EQUILIBRIA_STABILITY_H

#include "popdial/analysis/equilibria.h"
#include "popdial/solve/law.h"

/* `sizes` are typical of each state, and `rate` of how fast the law changes them. */
void stability_judge(const Law *law, const double *sizes, double rate, const Totals *totals,
                     Equilibrium *point);

#endif
