/* Reasons to doubt a fitted curve, in plain words. */
#ifndef POPDIAL_REPORT_FIT_WARNINGS_H
#define POPDIAL_REPORT_FIT_WARNINGS_H

#include "popdial/analysis/run.h"

/* What is wrong and what to try, as clauses. NULL if there is no reason, or if the parameters are
 * no longer the fitted ones. */
const char *fit_warnings_of(Arena *arena, const Run *run);
/* What is wrong in a few words that follow "the curve", or "". */
const char *fit_warnings_in_brief(Arena *arena, const Run *run);
/* The run's own warnings and then those; or NULL. */
const char *fit_warnings_with_the_runs(Arena *arena, const Run *run);

#endif
