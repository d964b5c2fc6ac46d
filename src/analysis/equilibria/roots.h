/* Newton's method, from a different point in every lane. */
#ifndef POPDIAL_ANALYSIS_EQUILIBRIA_ROOTS_H
#define POPDIAL_ANALYSIS_EQUILIBRIA_ROOTS_H

#include "popdial/base/job.h"
#include "popdial/solve/law.h"

typedef enum { ROOT_SOUGHT, ROOT_LOST, ROOT_SIMPLE, ROOT_FLAT } RootKind;

/* Moves the law's states to zeros of its change. At a flat one, the law is level in some direction.
 * `sizes` are typical of each state. */
void roots_find(const Law *law, size_t count, const double *sizes, Job *job, RootKind *kinds);

#endif
