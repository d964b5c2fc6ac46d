/* How an outcome answers a small nudge to each parameter in turn. */
#ifndef POPDIAL_ANALYSIS_SENSITIVITY_H
#define POPDIAL_ANALYSIS_SENSITIVITY_H

#include "popdial/analysis/run.h"

enum { DEFAULT_PERCENT = 5 };

typedef struct {
    int param;    /* NOT_FOUND for a matrix's entry that is no parameter */
    int entry;    /* then its place, row by row */
    int change;   /* the one whose value is nudged; NOT_FOUND for the value from the start */
    double value; /* OFF for a baseline, which is shifted by a share of its mean size */
    double size;  /* the value, or that mean; OFF if there is nothing to nudge */
    Range nudged; /* the value, or the shift */
    Range result;
    double elasticity;
    double until; /* when a change takes the nudged value's place, or MISSING */
} Nudge;

typedef struct {
    double base;                                            /* the outcome with nothing nudged */
    Nudge nudges[2 * MAX_PARAMS + MAX_STAGES * MAX_STAGES]; /* the most influential first */
    size_t count;
} Sensitivity;

/* Whether a parameter is an input of its own that can move the outputs. */
bool sensitivity_includes(const Scenario *scenario, int param);
bool sensitivity_check_percent(double percent, Error *error);
bool sensitivity_solve(const Scenario *scenario, Outcome outcome, double percent, Job *job,
                       Sensitivity *sensitivity, Error *error);

/* For λ: a nudge for each entry of the matrix that is not zero and has no parameter to itself.
 * Returns how many. */
size_t sensitivity_of_entries(const Scenario *scenario, double time, double percent, Job *job,
                              Nudge *nudges);

#endif
