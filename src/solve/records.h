/* The highest and lowest values that outputs reach in each lane, and when. */
#ifndef POPDIAL_SOLVE_RECORDS_H
#define POPDIAL_SOLVE_RECORDS_H

#include "popdial/solve/scenario.h"

typedef struct Records Records;

/* NULL if the scenario has no extremes among its outputs. */
Records *records_new(Arena *arena, const Scenario *scenario);
/* How many times to look within each step, its end included. */
int records_looks(const Records *records);
/* Whether they are all of the first output. */
bool records_are_of_first(const Records *records);
void records_start(Records *records, size_t lanes);
/* Takes the outputs at a later time. After a `jump` they do not continue the earlier ones. */
void records_note(Records *records, double time, const double *outputs, bool jump);
/* A copy of `outputs` with the extremes up to that time. */
const double *records_fill(Records *records, double time, const double *outputs);

#endif
