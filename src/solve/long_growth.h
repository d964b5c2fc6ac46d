/* The long-run growth of a matrix that varies: the geometric mean of what a step multiplies by. */
#ifndef POPDIAL_SOLVE_LONG_GROWTH_H
#define POPDIAL_SOLVE_LONG_GROWTH_H

#include "batch.h"
#include "popdial/solve/law.h"

/* Fills a row, from the starting stages and the parameters in force. `law` is scratch. */
void long_growth_find(const Batch *batch, const Law *law, double *growth);

#endif
