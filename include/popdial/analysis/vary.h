/* Varying one dial: across its whole range, or until an outcome meets a goal. */
#ifndef POPDIAL_ANALYSIS_VARY_H
#define POPDIAL_ANALYSIS_VARY_H

#include "popdial/analysis/reach.h"
#include "popdial/analysis/run.h"

typedef struct {
    int dial;
    double since; /* the time from which the dial is seen; see dial_set_at */
    Reach reach;
} Variation;

bool variation_equal(const Variation *a, const Variation *b);
/* The bit of the parameter that varies; 0 for the step or the end. */
uint64_t variation_bit(const Variation *variation);
/* The value at a place along the reach, from 0 to 1, without rounding's noise. */
double variation_value(const Variation *variation, double place);
/* Sets the dial. Varying the end moves the outcome's time with it. */
bool variation_apply(Scenario *scenario, Variation variation, double value, Outcome *outcome,
                     Error *error);
/* The outcome with the dial at `value`; NaN if that is not valid or the run fails. */
double variation_outcome(const Scenario *scenario, Variation variation, double value,
                         Outcome outcome, Job *job);

enum { SWEEP_POINTS = 51 };

typedef struct {
    double values[SWEEP_POINTS], results[SWEEP_POINTS];
    const char *why_empty; /* NULL unless some results are MISSING */
} SweepPoints;

/* The outcome at even places across the dial's reach. Fails if there is none anywhere. */
bool sweep_outcomes(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                    Job *job, SweepPoints *points, Error *error);

/* "58M" keeps `output`; "dependency=1.2" sets it, and a new range of ages joins the scenario. */
bool seek_parse_target(Arena *arena, Scenario *scenario, const char *text, int *output,
                       double *target, Error *error);

typedef struct {
    Outcome outcome;
    double target;
    bool of_risk; /* the target is then the chance of having fallen to `below` by that time */
    double below;
    int direction; /* 1 for as high as possible, -1 for as low; or 0 */
} Goal;

/* Like seek_parse_target; but for a random model, "5%" and "risk=0.05" are goals for its risk. */
bool seek_parse_goal(Arena *arena, Scenario *scenario, const char *text, Goal *goal, Error *error);
/* "population in 2050", or "the risk of falling to 20 by 50". */
const char *seek_subject(Arena *arena, const Scenario *scenario, Goal goal);
/* A target or a result as people read it: a risk is a percentage. */
Digits goal_figure(Goal goal, double value);
/* "coverage 0.74" or "tfr 2.1 from the start", for the dial as it stands. */
const char *goal_setting(Arena *arena, const Scenario *scenario, Variation variation, int digits);
/* Only values that are possible count: valid, and giving the run no new warning.
 * Of several values that meet the target, finds one near the present; of a whole stretch of
 * them, its edge. If none does, the error says what can be reached. */
bool seek_solve(const Scenario *scenario, Variation variation, Goal goal, Job *job, double *value,
                Error *error);

/* The same for any goal. One with a direction is sought within the dial's reach, and its target is
 * set to what was reached. */
bool goal_solve(const Scenario *scenario, Variation variation, Goal *goal, Job *job, double *value,
                Error *error);

#endif
