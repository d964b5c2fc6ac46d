/* Why an age model's total changes, from runs that each go without one cause more. */
#ifndef POPDIAL_ANALYSIS_CAUSES_H
#define POPDIAL_ANALYSIS_CAUSES_H

#include "popdial/base/job.h"
#include "popdial/solve/scenario.h"

typedef enum {
    CAUSE_MOMENTUM,
    CAUSE_FERTILITY,
    CAUSE_MORTALITY,
    CAUSE_MIGRATION,
    CAUSE_CALIBRATION,
    CAUSE_COUNT
} Cause;

/* People gained since the start. At each time they sum to the change in the total. */
typedef struct {
    Series people[CAUSE_COUNT];
    Cause count; /* without the calibration, if there is none */
} Causes;

const char *cause_name(Cause cause);
/* `time` is one of the series' times. */
bool causes_solve(Arena *arena, const Scenario *scenario, double time, Job *job, Causes *causes,
                  Error *error);

#endif
