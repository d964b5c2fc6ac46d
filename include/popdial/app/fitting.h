/* Fitting and ranking, as tasks of the explorer. */
#ifndef POPDIAL_APP_FITTING_H
#define POPDIAL_APP_FITTING_H

#include "popdial/app/explorer.h"

/* Fits the open scenario. `preamble` is said before the result, and must outlive the explorer. */
void explorer_fit(Explorer *explorer, const char *preamble);
/* Opens whichever model ranks first on the open series. */
void explorer_fit_best(Explorer *explorer, const char *preamble);
/* Opens a fitted model, whose texts and covariance it copies. */
void explorer_take_fit(Explorer *explorer, const Fit *fit);

#endif
