/* Least-squares fitting of a scenario's free parameters to its observations. */
#ifndef POPDIAL_ANALYSIS_FIT_H
#define POPDIAL_ANALYSIS_FIT_H

#include "popdial/analysis/residuals.h"
#include "popdial/analysis/run.h"

typedef struct {
    int param;
    double value;
    double error; /* the standard error, or MISSING */
    int bound;    /* -1 on the lower bound, 1 on the upper, else 0 */
    bool undetermined;
    uint64_t trades_with; /* a bit for each parameter */
} Estimate;

typedef struct {
    Scenario scenario; /* with the values found, and their covariance if there is one */
    Estimate estimates[MAX_PARAMS];
    int count;
    bool
        search_failed; /* these are the best values found, but may be far from the best there are */
    size_t points;
    double cost_before;
    double cost; /* half the sum of the squared residuals */
    Misfit before[MAX_OUTPUTS], after[MAX_OUTPUTS];
} Fit;

/* The result's covariance lives in `arena`. */
bool fit_scenario(Arena *arena, const Scenario *scenario, Job *job, Fit *fit, Error *error);

const char *loss_name(Loss loss);
double loss_residual(Loss loss, double model, double observed);

bool loss_find(const char *name, Loss *loss, Error *error);
/* The parameter that a fit moves in order to move the named one; NOT_FOUND if there is none. */
int fit_find_param(const Model *model, const char *name, Error *error);
/* Whether the parameters are still where a fit left them. */
bool fit_is_in_force(const Scenario *scenario);

/* Whether a curve suits its observations in the ways that matter to a projection. */
typedef struct {
    /* The data turn at `turn_time` and the curve does not: 1 for a peak, -1 for a trough, else 0.
     */
    int missed_turn;
    double turn_time;

    bool misses_level;
    double last_time, last_observed, last_modelled;

    bool misses_trend;
    double trend_from; /* the changes are from then to the last time */
    double observed_change, modelled_change;
} Suitability;

/* Only a miss that is both large and beyond the data's own scatter counts. */
Suitability suitability_of(const Run *run, int output);

#endif
