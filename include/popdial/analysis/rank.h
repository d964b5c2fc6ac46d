/* Several models fitted to one series, in order of how well they describe it. */
#ifndef POPDIAL_ANALYSIS_RANK_H
#define POPDIAL_ANALYSIS_RANK_H

#include "popdial/analysis/fit.h"

enum { MOST_RANKED = GROWTH_LAW_COUNT + 1 };

typedef struct {
    Fit fit;             /* if it could not be fitted, only its scenario, as it was given */
    const char *failure; /* why not, or NULL */
    Run run;
    int output;
    double rmse;
    double aicc; /* MISSING with too few points */
    /* Fitted to the first two thirds of the span, by how many percent it misses the last figure. */
    double backtest;
} Ranked;

typedef struct {
    Ranked *models; /* the best first */
    size_t count;
} Ranking;

typedef struct {
    Scenario scenario;
    int output; /* the one that has the series */
} Candidate;

/* Ties keep their order. Fails if none can be fitted. */
bool rank_solve(Arena *arena, const Candidate *candidates, size_t count, Job *job, Ranking *ranking,
                Error *error);

#endif
