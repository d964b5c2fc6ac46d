/* What a population went through before a run starts. It is shown, never simulated. */
#ifndef POPDIAL_MODEL_PAST_H
#define POPDIAL_MODEL_PAST_H

#include "popdial/base/series.h"
#include "popdial/model/ages.h"
#include "popdial/model/definition.h"

typedef struct {
    double time;
    double people[SEXES][MAX_GROUPS];
} PastPyramid;

typedef struct {
    const PastPyramid *pyramids; /* in order of time; the last is that of the run's start */
    size_t count;                /* 0 if there is no past */
    Series figures[MAX_OUTPUTS]; /* as published, by output; the rest follow from the pyramids */
    double estimated_until;      /* what comes later is someone else's projection */
} Past;

#endif
