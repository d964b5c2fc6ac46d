/* Steps, ramps and shocks: a scenario's changes over time. */
#ifndef POPDIAL_SOLVE_CHANGES_H
#define POPDIAL_SOLVE_CHANGES_H

#include "popdial/solve/scenario.h"

/* Adds a change in its place, replacing one with the same target and time. */
bool changes_add(Scenario *scenario, Change change, Error *error);
void changes_remove(Scenario *scenario, int index);
bool changes_equal(const Change *a, const Change *b);
bool changes_have_ramp(const Scenario *scenario);

/* The first time after `time` at which a change starts or ends; infinity if none does. */
double changes_next(const Scenario *scenario, double time);
/* The same for one shock, which may repeat. */
double changes_next_shock(const Change *shock, double time);
bool changes_repeat(const Scenario *scenario);
/* What a shock leaves of a level. A cull takes no more than there are. */
double changes_shocked(const Change *shock, double level, bool counted);
/* The index of the latest change to `param` that has begun by `time`, or NOT_FOUND. */
int changes_in_force(const Scenario *scenario, int param, double time);
/* The value at `time` of a parameter that starts as `base`, counting changes begun by `since`.
 * A step of the solver passes its own start as `since`, so it never sees the next change early. */
double changes_value(const Scenario *scenario, int param, double base, double since, double time);
/* Every parameter's value at `time`. */
void changes_apply(const Scenario *scenario, double time, double params[MAX_PARAMS]);
/* `value`, unless that leaves the parameter to follow the baseline: then what that is at `time`,
 * with `shift` added. */
double changes_standing(const Scenario *scenario, int param, double value, double shift,
                        double time);
/* What the scenario itself adds to the parameter's baseline. */
double changes_shift(const Scenario *scenario, int param);

/* Where `change` has brought a parameter by `time`, having found it at `from`. */
double changes_along(const Scenario *scenario, const Change *change, double from, double shift,
                     double time);
/* The same in parts, for a ramp that is under way: its two ends, how far it has come, and the value
 * there. */
Range changes_ends(const Scenario *scenario, const Change *change, double from, double shift);

static inline double changes_share(const Change *change, double time) {
    return fmax(0, (time - change->at) / (change->until - change->at));
}

/* A capacity that is off is infinite, so a ramp to or from there is straight in 1/K. */
static inline double changes_between(Range ends, double share) {
    if (ends.low == OFF || ends.high == OFF)
        return 1 / ((1 - share) / ends.low + share / ends.high);
    return ends.low + share * (ends.high - ends.low);
}

#endif
