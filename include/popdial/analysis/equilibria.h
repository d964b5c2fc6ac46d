/* Where a model stands still, and whether it returns there after a push. */
#ifndef POPDIAL_ANALYSIS_EQUILIBRIA_H
#define POPDIAL_ANALYSIS_EQUILIBRIA_H

#include "popdial/analysis/run.h"

typedef enum { STABLE, UNSTABLE, NEUTRAL, STABILITY_UNKNOWN, STABILITY_COUNT } Stability;

typedef struct {
    double state[MAX_STAGES];
    Stability stability;
    /* The eigenvalue that decides: the rightmost, or for a map the largest. */
    double real, imaginary;
    bool saddle; /* unstable, but approached along some direction */
} Equilibrium;

enum { MOST_EQUILIBRIA = 32 };

/* A weighted sum of the states that the law never changes. No other total has `state` in it. */
typedef struct {
    double weights[MAX_STAGES], value;
    int state;
} Total;

typedef struct {
    Total held[MAX_STAGES];
    int count;
} Totals;

typedef struct {
    Equilibrium points[MOST_EQUILIBRIA]; /* in order of their states */
    Totals totals; /* points are sought and judged with these at the run's own values */
    int count;
    bool swings;    /* with time; only points that always stand still are listed, unjudged */
    bool endless;   /* there is a whole line of them, or more; one stands for it */
    bool truncated; /* those furthest from zero are left out */
    double time;    /* at which the law was frozen; MISSING if it is the same throughout */
} Equilibria;

/* Refuses a model that has none to find. */
bool equilibria_check(const Model *model, Error *error);
/* A search from many points, in and around what the run covers. The run may be incomplete. */
void equilibria_find(const Run *run, double time, Job *job, Equilibria *found);
const char *stability_name(Stability stability);

#endif
