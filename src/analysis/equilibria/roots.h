/* Newton's method, from a different point in every lane. */
#ifndef POPDIAL_ANALYSIS_EQUILIBRIA_ROOTS_H
#define POPDIAL_ANALYSIS_EQUILIBRIA_ROOTS_H

#include "totals.h"

typedef enum { ROOT_SOUGHT, ROOT_LOST, ROOT_SIMPLE, ROOT_FLAT } RootKind;

/* Moves the law's states to zeros of its change. At a flat one, the law is level in some direction.
 * `sizes` are typical of each state. */
void roots_find(const Law *law, size_t count, const double *sizes, const Totals *totals, Job *job,
                RootKind *kinds);

#endif
