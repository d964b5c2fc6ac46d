/* One solved scenario, stored for looking at. */
#ifndef POPDIAL_ANALYSIS_RUN_H
#define POPDIAL_ANALYSIS_RUN_H

#include "popdial/solve/solve.h"

/* One output at one time: what sensitivity, sweeps and goals are about. */
typedef struct {
    int output;
    double time;
} Outcome;

/* Why a time is stored; a row may have several reasons. */
enum {
    AT_STEP = 1 << 0,  /* the end of a step of the solver */
    AT_STOP = 1 << 1,  /* a stop of the time cursor */
    AT_DATA = 1 << 2,  /* an observation */
    AT_YEAR = 1 << 3,  /* a whole number of years from the start */
    AT_JUMP = 1 << 4,  /* either side of a change */
    AT_ASKED = 1 << 5, /* the extra stop */
};

typedef struct {
    size_t most_steps; /* longer runs keep every nth step */
    bool pyramids;     /* one at each stop */
    double extra_stop; /* or MISSING */
} RunOptions;

enum { SIBLINGS = 5 };

typedef struct Run {
    Scenario scenario;
    const struct Run *past; /* the published years before the start, or NULL */
    size_t count;           /* rows, up to the last finite one */
    double *time;
    unsigned char *reasons;
    double *value[MAX_OUTPUTS];
    const struct Run
        *siblings;           /* of a random run, SIBLINGS others with only their values; or NULL */
    Flows *ledger;           /* age models only */
    const Pyramid **pyramid; /* NULL if the scenario has none; else set at each stop */
    size_t thinning;
    Events events;
    bool complete;
    bool step_too_large;
    double
        sound_size[MAX_OUTPUTS]; /* if so, how large each output grew while it could be trusted */
    Notes warnings;
} Run;

/* False only if cancelled. */
bool run_solve(Arena *arena, const Scenario *scenario, RunOptions options, Job *job, Run *run);
/* The row at `time`, or `run->count` if there is none. */
size_t run_row(const Run *run, double time);
/* These two also look in the past. MISSING and NULL where there is nothing at that time. */
double run_value(const Run *run, Outcome outcome);
const Pyramid *run_pyramid(const Run *run, double time);
Series run_series(const Run *run, int output);

/* The stop at which the first output is highest; the last one only if it is still rising. It may be
 * in the past. */
double run_peak(const Run *run);

/* The cursor stops at the start, the end, the round times between, and each year of the past. */
double stop_spacing(const Scenario *scenario);
/* `count` stops after `time`, or before it if negative; 0 is the nearest stop. */
double stop_after(const Scenario *scenario, double time, int count);

/* "2050" or "day 50" */
const char *time_name(Arena *arena, const Scenario *scenario, double time);
/* "in 2050" or "at 50" */
const char *outcome_when(Arena *arena, const Scenario *scenario, double time);
/* "population in 2050" */
const char *outcome_name(Arena *arena, const Scenario *scenario, Outcome outcome);
/* The error for an outcome that a run did not reach. Always false. */
bool outcome_unreached(Outcome outcome, Error *error);

/* Why an outcome may not say what it seems to; or NULL. */
const char *outcome_caution(const Scenario *scenario, Outcome outcome);

#endif
