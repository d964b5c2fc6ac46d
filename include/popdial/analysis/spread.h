/* How uncertain a scenario's parameters are, and drawing runs from that. */
#ifndef POPDIAL_ANALYSIS_SPREAD_H
#define POPDIAL_ANALYSIS_SPREAD_H

#include "popdial/solve/scenario.h"

enum { DEFAULT_SPREAD_PERCENT = 5, MAX_RUNS = 1000000, DEFAULT_RUNS = 10000, DEFAULT_SEED = 1 };

typedef struct {
    int param;
    double sd;     /* 0 if it is spread evenly */
    Range range;   /* of its values */
    Range shares;  /* the part of the normal distribution that lies in that range */
    int fitted_as; /* its row in the fit's covariance, or NOT_FOUND */
} Uncertain;

typedef struct {
    const Scenario *scenario;
    Uncertain inputs[MAX_PARAMS];
    int count;
    const double *factor;       /* the covariance's square root; NULL to draw each on its own */
    bool what_if;               /* it is the default spread */
    const char *origin, *brief; /* where it comes from, in words and in two */
} Spread;

/* Each parameter's own `sd` or `between`, or else the fit's covariance; and if there is none of
 * those at all, a default spread of every rate. Fails if nothing can vary. */
bool spread_new(Arena *arena, const Scenario *scenario, Spread *spread, Error *error);
/* One run's parameters, all valid, from a number between 0 and 1 for each input. The same numbers
 * give a nearby run after a slider has moved, which keeps a fan from shimmering. */
void spread_draw(const Spread *spread, const double *chances, double *params);
/* The same, for the run with that number in an ensemble. */
void spread_draw_run(const Spread *spread, uint64_t seed, size_t run, double *params);
/* Whether the scenario gives the parameter an `sd` or a `between`. */
bool spread_is_stated(const Scenario *scenario, int param);

/* Whether it lets any parameter vary in that way. */
bool spread_is_own(const Scenario *scenario);
bool spread_check_runs(double runs, Error *error);
/* The same for a model's own forecast, which it must have. */
Spread spread_of_forecast(const Scenario *scenario);

#endif
