/* The levels that a run ends up visiting, across the range of a parameter. */
#ifndef POPDIAL_ANALYSIS_LONG_RUN_H
#define POPDIAL_ANALYSIS_LONG_RUN_H

#include "popdial/analysis/vary.h"

/* A collapse leaps to zero, where a fade shrinks to it. */
typedef enum {
    TIPPING_NONE,
    TIPPING_COLLAPSE,
    TIPPING_FADE,
    TIPPING_SWING,
    TIPPING_JUMP
} TippingKind;

typedef struct {
    double value;
    TippingKind kind;
    bool above; /* or it happens below the value */
} Tipping;

enum { MOST_TIPPINGS = 4 };

/* For each value: one level, a cycle's, or a sample of many. Equations that swing give their peaks
 * and troughs. A value with no level has one that is MISSING. */
typedef struct {
    Series levels; /* its times are the parameter's values */
    size_t values, unsettled;
    size_t slowed; /* of those, the ones that lie at a tipping point, where that is usual */
    Range unsettled_values;
    Tipping tippings[MOST_TIPPINGS];
    size_t tipping_count;
} LongRun;

bool long_run_solve(Arena *arena, const Scenario *scenario, Variation variation, int output,
                    Job *job, LongRun *found, Error *error);

#endif
