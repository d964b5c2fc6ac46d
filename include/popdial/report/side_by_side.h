/* The live run and its pins in one table. */
#ifndef POPDIAL_REPORT_SIDE_BY_SIDE_H
#define POPDIAL_REPORT_SIDE_BY_SIDE_H

#include "popdial/analysis/run.h"
#include "popdial/base/table.h"

/* A row for each of `runs` that is not NULL, with the outputs of the first, which is the live one.
 */
Table side_by_side(Arena *arena, const Run *const *runs, size_t count, double time);

#endif
