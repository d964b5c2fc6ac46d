/* A fixed-step method's steps, with the slopes that a student would write down. */
#ifndef POPDIAL_SOLVE_WORKING_H
#define POPDIAL_SOLVE_WORKING_H

#include "popdial/solve/solve.h"

enum { MOST_SLOPES = 4 };

typedef struct {
    double time, until;
    double value, slopes[MOST_SLOPES], next;
} WorkedStep;

typedef struct {
    WorkedStep *steps;
    size_t count;
    int slopes;
    bool whole; /* or the run has more steps, or has failed */
} Working;

bool working_suits(const Model *model);
/* The first `most` steps of a state. A change cuts its step in two, as it does for the solver. */
bool working_solve(Arena *arena, const Scenario *scenario, int state, size_t most, Job *job,
                   Working *working, Error *error);

#endif
