/* Every method on one scenario, against the closed form or a tight reference. */
#ifndef POPDIAL_REPORT_COMPARE_H
#define POPDIAL_REPORT_COMPARE_H

#include "popdial/analysis/run.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

enum {
    COMPARE_METHOD,
    COMPARE_STEP,
    COMPARE_VALUE,
    COMPARE_ERROR,
    COMPARE_ORDER,
    COMPARE_EVALUATIONS,
    COMPARE_FALL /* of the error, since twice the step; for people only */
};

typedef struct {
    Table table; /* with observations, people also get each method's RMSE */
    Plot overlay;
    Plot errors; /* against the step, on log axes */
    const char *reference_name;
    double reference;
} Comparison;

bool compare_solve(Arena *arena, const Scenario *scenario, Outcome outcome, Job *job,
                   Comparison *comparison, Error *error);

#endif
