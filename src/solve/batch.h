/* The parameters of the runs that share the lanes, kept in step with the scenario's changes. */
#ifndef POPDIAL_SOLVE_BATCH_H
#define POPDIAL_SOLVE_BATCH_H

#include "popdial/solve/solve.h"

typedef struct {
    const Scenario *scenario;
    size_t width;           /* the most lanes that will be in use */
    size_t count;           /* lanes in use */
    unsigned long revision; /* of the parameters, apart from their moving along ramps */
    double *base;           /* a row per parameter, before any change */
    double *params;         /* likewise, as in force now */
    /* How many of the changes have begun; the latest for each parameter, and where it found that.
     */
    int begun;
    const Change *latest[MAX_PARAMS];
    double *found;
    /* The ramps under way, and a row of each one's ends. */
    const Change *ramps[MAX_PARAMS];
    int ramp_count;
    Range *ends;
    bool rough;                /* see Solve */
    double tries_left[LANES];  /* an adaptive method's steps, beyond one for each of the run's */
    long stiff_steps[LANES];   /* those of them that only stability kept short */
    double stiff_since[LANES]; /* when their pace was last judged */
    double horizon;            /* the last time that is wanted */
    Events *events;            /* NULL when nobody is listening */
    Job *job;
} Batch;

/* All the lanes, unless each must keep a long past. */
size_t batch_usual_width(const Scenario *scenario);
Batch batch_new(Arena *arena, const Scenario *scenario, size_t width, Job *job);
/* Takes `count` sets of parameters. */
void batch_load(Batch *batch, const double *params, size_t count);
/* Fills a row for each state with its starting values. */
void batch_start_states(const Batch *batch, double *state);
/* Brings in the changes that have begun by `time`. */
void batch_enter(Batch *batch, double time);
/* Moves the ramps of some lanes to `time`, within the current step. */
void batch_ramp(Batch *batch, size_t first, size_t count, double time);

/* These keep only the first of each kind. */
void batch_fault(Batch *batch, Fault fault, double time);
void batch_negative(Batch *batch, int output, double time);

#endif
