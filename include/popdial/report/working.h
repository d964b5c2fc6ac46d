/* The working of a method, as a table of steps and as a picture of them. */
#ifndef POPDIAL_REPORT_WORKING_H
#define POPDIAL_REPORT_WORKING_H

#include "popdial/base/table.h"
#include "popdial/report/plot.h"
#include "popdial/solve/working.h"

typedef struct {
    Table table; /* its summary has the equation and the method's formula, a line each */
    Series path, truth;
} Worksheet;

enum { WORKING_STEP, WORKING_TIME, WORKING_VALUE, WORKING_SLOPES };

bool worksheet_solve(Arena *arena, const Scenario *scenario, int state, size_t most, Job *job,
                     Worksheet *sheet, Error *error);
/* The true path, and the steps that have ended by `time`. */
Plot worksheet_plot(Arena *arena, const Scenario *scenario, int state, const Worksheet *sheet,
                    double time);

#endif
