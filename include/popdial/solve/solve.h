/* The driver: runs a scenario, once or with many sets of parameters, and reports chosen times. */
#ifndef POPDIAL_SOLVE_SOLVE_H
#define POPDIAL_SOLVE_SOLVE_H

#include "popdial/base/job.h"
#include "popdial/solve/scenario.h"

/* FAULT_STIFF: an adaptive method would need too many steps. */
typedef enum { FAULT_NONE, FAULT_OVERFLOW, FAULT_NEWTON, FAULT_STIFF } Fault;

/* What happened on the way. A time is MISSING if the thing did not happen. */
typedef struct {
    Fault fault;
    double fault_time;
    double extinct_time;  /* a head count reached zero, as the equation says it should */
    double negative_time; /* an output or an age group fell below zero */
    int extinct_output, negative_output;
    double fractional_trials; /* the first that a binomial draw had to round; or 0 */
    bool made_people;         /* a map's total rose only because a head count stopped at zero */
    double evaluations;       /* of the equations' right-hand side, or of an age cell */
} Events;

typedef struct {
    size_t time_index;
    size_t first, count;    /* which runs */
    const double *outputs;  /* a row of lanes per output; NaN once a run has failed */
    const Pyramid *pyramid; /* age models, where asked for: one for each run */
    const Census *census; /* with them, unless only the first output is wanted: of the first run */
    const Flows *ledger;  /* age models: people since the start, in the first run */
} Sample;

typedef struct {
    const Scenario *scenario;
    const double *params; /* `runs` sets of the model's parameters; NULL for the scenario's own */
    size_t runs;
    const double *times; /* ascending, within the run */
    size_t time_count;
    bool first_output_only; /* lets an age model skip its indicators, and its pyramids' too */
    bool extremes;          /* those among the outputs are wanted, which takes longer */
    bool one_path;
    bool rough;           /* for ensembles: an adaptive method may settle for about six figures */
    const bool *pyramids; /* per time, or NULL for none */
    void (*receive)(const Sample *sample, void *context);
    void *context;
    /* Optional: an adaptive method gives up on a run that needs more extra steps than this. */
    long most_tries;
    Events *events; /* optional; for a single run */
    Job *job;
} Solve;

/* False only if the job was cancelled. A time between steps is reached by a shorter step of the
 * same method, taken aside, so it has the method's order and does not disturb the run. */
bool solve(const Solve *request);

/* The same on every core, if there is enough to do. `receive` is then called from several threads,
 * each time for different runs. */
bool solve_in_parallel(const Solve *request);

enum { MEAN_PATHS = 128 };

/* Solves for one output, ignoring `receive`: values[time * runs + run]. A random model gives the
 * mean of MEAN_PATHS paths, which are the same for every run, unless `one_path` is set. */
bool solve_output(const Solve *request, int output, double *values);
/* Those paths of one of the runs: values[time * MEAN_PATHS + path]. */
bool solve_paths(const Solve *request, size_t run, int output, double *values);
/* Whether the user's formulas mention the time. */
bool solve_depends_on_time(const Model *model);
/* Whether that, or a change of some parameter, makes the law differ from one time to another. */
bool solve_law_varies(const Scenario *scenario);
/* One output at one time; NaN if the run fails or is cancelled. */
double solve_outcome(const Scenario *scenario, int output, double time, Job *job);
/* The seed of a random scenario's path by that number; the first is its own. */
double solve_path_seed(double seed, size_t path);

#endif
