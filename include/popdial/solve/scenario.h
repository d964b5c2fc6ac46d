/* A scenario is everything that a run depends on. It is a plain value: copy it with `=`. What it
 * points to never changes, and lives in an arena that outlasts every copy. */
#ifndef POPDIAL_SOLVE_SCENARIO_H
#define POPDIAL_SOLVE_SCENARIO_H

#include "popdial/solve/method.h"

#include <stdint.h>

enum { MAX_STEPS = 10000000, MAX_DELAYED_STEPS = 1000000, MAX_CHANGES = 64, MAX_REPEATS = 100000 };

typedef enum { CHANGE_SET, CHANGE_SCALE, CHANGE_ADD } ChangeKind;

/* From `at`, a parameter moves in a straight line to reach `value` at `until`: at once if the two
 * are equal. Or, at `at`, an output is multiplied by `value` or has it added: a shock. */
typedef struct {
    ChangeKind kind;
    int target;
    double at, until, value;
    double every, last; /* a shock comes again so often, up to then; `every` is 0 if it does not */
} Change;

/* What a scenario says about a parameter besides its value. A number not given is MISSING. */
typedef struct {
    Range slider;
    Range bounds; /* for fitting */
    double sd;
    Range between; /* while the parameter is at `anchor`; see scenario_between */
    double anchor;
    double notch; /* what one press moves it by */
} Tuning;

typedef enum { LOSS_ABSOLUTE, LOSS_RELATIVE, LOSS_LOG, LOSS_COUNT } Loss;

typedef struct {
    int count;
    int params[MAX_PARAMS];
    const double *matrix;
    double at[MAX_PARAMS]; /* the values of all the model's parameters when it was fitted */
    uint64_t bounded;      /* a bit for each that the fit left on a bound */
    bool search_failed;
    int worth_freeing;  /* a parameter that was held, */
    double freed_share; /* and the share of the misfit that freeing it would leave; or 0 */
} Covariance;

typedef struct {
    uint64_t free; /* a bit for each parameter */
    Loss loss;
    const Covariance *covariance; /* from the last fit, or NULL */
} Fitting;

/* In the title of a census, this follows the name of the country whose rates it runs on. */
#define RATES_IN_TITLE "'s rates: "

typedef struct {
    const char *name; /* short, for titles and file names */
    const char *title;
    const char *summary; /* a line for lists */
    const char *source;
    const char *notes;
    const char *counts;   /* "thousands", where the figures are not single people; or NULL */
    const char *label;    /* the user's name for this run, or NULL */
    const char *law;      /* what to call equations that have a name of their own; or NULL */
    const char *unit;     /* of time */
    const char *observed; /* what the observations are, for the legend; or NULL */
    bool individuals;     /* nothing shows that they are people */
} About;

/* What a run of an age model goes without, to show what causes its growth. Each includes those
 * before it. */
typedef enum {
    WITHHELD_NOTHING,
    WITHHELD_CALIBRATION,
    WITHHELD_MIGRATION,
    WITHHELD_FERTILITY, /* beyond or below replacement */
    WITHHELD_MORTALITY, /* changes in it after the start */
} Withheld;

typedef struct {
    const Model *model;
    const Method *method;
    double start, end, step;
    double params[MAX_PARAMS];
    Change changes[MAX_CHANGES]; /* in order of `at` */
    int change_count;
    const AgeTable *ages;     /* the starting pyramid; optional without an age model */
    const Baseline *baseline; /* or NULL */
    const Series *observed[MAX_OUTPUTS];
    const Output *added; /* outputs that follow the model's own: ranges of ages, and extremes */
    int added_count;
    Withheld withheld;
    const Tuning *tuning; /* one per parameter, or NULL */
    Fitting fitting;
    About about;
} Scenario;

/* The model with its defaults. */
Scenario scenario_new(const Model *model);
/* Refuses what cannot be solved. Every other function takes a scenario that has passed. */
bool scenario_check(const Scenario *scenario, Error *error);
/* Refuses a time outside the run. */
bool scenario_check_time(const Scenario *scenario, double time, Error *error);
bool scenario_equal(const Scenario *a, const Scenario *b);

size_t scenario_steps(const Scenario *scenario);
/* The time after `steps` steps; the last one is shortened to land on the end. */
double scenario_time(const Scenario *scenario, size_t steps);
/* How far rounding may move a time of this run. */
double scenario_rounding(const Scenario *scenario);

/* Times closer than this are the same time. */
double scenario_tolerance(const Scenario *scenario);

/* The population at the start. */
double scenario_size(const Scenario *scenario);
bool scenario_in_years(const Scenario *scenario);

/* False for a parameter that has nothing to act on here. */
bool scenario_has_param(const Scenario *scenario, int param);
/* The model's outputs, and then those that were added. */
int scenario_output_count(const Scenario *scenario);
const Output *scenario_output(const Scenario *scenario, int output);
int scenario_find_output(const Scenario *scenario, const char *name, Error *error);
/* The output of that name, which is added if it is new; NOT_FOUND if there is no room. */
int scenario_add_output(Arena *arena, Scenario *scenario, Output output, Error *error);
/* An output's unit; NULL if it has none, or if the data cannot be counts of people. */
const char *scenario_unit(const Scenario *scenario, int output);
Tuning scenario_tuning(const Scenario *scenario, int param);
/* A parameter's `between`, which moves along with its value; MISSING if it has none. */
Range scenario_between(const Scenario *scenario, int param);
/* The observations of an output that fall within the run. */
Series scenario_observed(const Scenario *scenario, int output);

#endif
