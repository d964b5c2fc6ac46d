/* Varying one dial: across its whole range, or until an outcome meets a goal. */
#ifndef POPDIAL_ANALYSIS_VARY_H
#define POPDIAL_ANALYSIS_VARY_H

#include "popdial/analysis/plot.h"
#include "popdial/analysis/run.h"
#include "popdial/analysis/slider.h"

typedef struct {
    int dial;
    double since; /* the time from which the dial is seen; see dial_set_at */
    Slider slider;
} Variation;

bool variation_equal(const Variation *a, const Variation *b);
/* The outcome with the dial at `value`; NaN if that is not valid or the run fails. Varying the
 * end moves the outcome's time with it. */
double variation_outcome(const Scenario *scenario, Variation variation, double value,
                         Outcome outcome, Job *job);

typedef struct {
    Table table;
    Plot plot;
} Sweep;

bool sweep_solve(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 Job *job, Sweep *sweep, Error *error);
/* Marks the dial's present value on a sweep's plot. */
void sweep_mark(Arena *arena, Plot *plot, const Scenario *scenario, Variation variation);

/* "58M" keeps `output`; "dependency=1.2" sets it. */
bool seek_parse_target(const Model *model, const char *text, int *output, double *target,
                       Error *error);
/* Of several values that meet the target, finds one near the present. If none does, the error
 * says what can be reached. */
bool seek_solve(const Scenario *scenario, Variation variation, Outcome outcome, double target,
                Job *job, double *value, Error *error);
/* "coverage 0.741848 gives population 57,956,100 in 2050" */
const char *seek_summary(Arena *arena, const Scenario *scenario, Variation variation,
                         Outcome outcome, double target, double value);
Table seek_table(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 double target, double value);

#endif
