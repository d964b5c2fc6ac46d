/* Where a user's formulas switch with time alone, as at t > 10.35 or mod(t, 1) < 0.02. No control
 * of the error can see a pulse that falls between two slopes, so these times are sought out. */
#ifndef POPDIAL_SOLVE_SWITCHES_H
#define POPDIAL_SOLVE_SWITCHES_H

#include "batch.h"

typedef struct Switches Switches;

/* NULL if the model has none. They belong to the thread that opened them. */
const Switches *switches_open(Arena *arena, const Model *model);
/* Accepts NULL. */
void switches_close(const Switches *switches);
/* Times just before and just after a lane's first switch within `times`; MISSING if none. */
Range switches_next(const Switches *switches, Batch *batch, size_t lane, Range times);

#endif
