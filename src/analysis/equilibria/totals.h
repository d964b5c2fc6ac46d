/* The sums of states that a law never changes, such as a closed population's S + I + R. */
#ifndef POPDIAL_ANALYSIS_EQUILIBRIA_TOTALS_H
#define POPDIAL_ANALYSIS_EQUILIBRIA_TOTALS_H

#include "popdial/analysis/equilibria.h"
#include "popdial/solve/law.h"

/* Finds their weights from the law's changes at its first `count` states, which must be scattered
 * widely. `pace` is a typical size of each state's change. */
void totals_find(const Law *law, size_t count, const double *pace, Totals *totals);
/* As `law_change`, but each total's miss stands in place of the change that it makes needless. */
void totals_change(const Totals *totals, const Law *law, size_t count);

#endif
