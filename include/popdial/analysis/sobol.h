/* Global sensitivity: the share of an outcome's variance that each uncertain parameter causes. */
#ifndef POPDIAL_ANALYSIS_SOBOL_H
#define POPDIAL_ANALYSIS_SOBOL_H

#include "popdial/analysis/run.h"
#include "popdial/analysis/spread.h"

typedef struct {
    int param;
    double first_order, total;
    double first_order_error, total_error; /* standard errors */
} SobolIndex;

typedef struct {
    Spread spread;
    bool correlated; /* the spread has correlations, which the indices cannot allow for */
    SobolIndex
        indices[MAX_PARAMS]; /* one for each of the spread's inputs, the largest total first */
    size_t failed;           /* samples */
    double mean;             /* of the outcome */
    bool constant;           /* it does not vary, and every index is 0 */
    bool heavy_tailed;       /* a few extreme runs make much of its variance */
} Sobol;

/* It takes `samples` × (inputs + 2) runs. */
bool sobol_solve(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Sobol *sobol, Error *error);

#endif
