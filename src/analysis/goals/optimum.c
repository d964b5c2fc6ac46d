/* The value that makes an outcome as high, or as low, as possible. */
#include "popdial/analysis/dial.h"
#include "possible.h"

#include <math.h>

enum { TRIES = 41, REFINEMENTS = 48 };
static const double GOLDEN = 0.381966;
static const double ALIKE = 1e-11; /* relative */

typedef struct {
    const Scenario *scenario;
    Variation variation;
    Goal goal;
    Job *job;
    bool careful; /* a value with an objection counts as one that fails */
    double best, merit, worst;
} Climb;

static bool has_objection(const Climb *climb, double value) {
    Arena arena = {0};
    Scenario varied = *climb->scenario;
    Goal goal = climb->goal;
    bool objection =
        variation_apply(&varied, climb->variation, value, &goal.outcome, &(Error){0}) &&
        possible_objection(&arena, climb->scenario, &varied, goal, climb->job);
    arena_free(&arena);
    return objection;
}

/* Takes the value if it is better. Of two that are as good, the nearer to the present one is. */
static bool try_value(Climb *climb, double value) {
    double merit =
        climb->goal.direction * variation_outcome(climb->scenario, climb->variation, value,
                                                  climb->goal.outcome, climb->job);
    double present = dial_get_at(climb->scenario, climb->variation.dial, climb->variation.since);
    bool better = fabs(merit - climb->merit) <= ALIKE * fabs(merit)
                      ? fabs(value - present) < fabs(climb->best - present)
                      : merit > climb->merit;
    climb->worst = fmin(climb->worst, merit);
    if (!better || (climb->careful && has_objection(climb, value)))
        return false;
    climb->best = value;
    climb->merit = merit;
    return true;
}

/* Over the whole reach, and then by golden sections round the best. */
static void search(Climb *climb) {
    Range possible = possible_range(climb->scenario, climb->variation);
    double values[TRIES];
    int top = 0;
    climb->merit = -UNBOUNDED;
    climb->worst = UNBOUNDED;
    job_expect(climb->job, TRIES + REFINEMENTS);
    for (int i = 0; i < TRIES; i++) {
        values[i] = number_clamp(variation_value(&climb->variation, i / (TRIES - 1.0)),
                                 possible.low, possible.high);
        top = try_value(climb, values[i]) ? i : top;
    }
    double ends[2] = {values[top - (top > 0)], values[top + (top + 1 < TRIES)]};
    for (int i = 0; i < REFINEMENTS && ends[1] - ends[0] > 1e-7 * (values[TRIES - 1] - values[0]);
         i++) {
        double before = climb->best;
        int wider = ends[1] - before > before - ends[0];
        double probe = before + GOLDEN * (ends[wider] - before);
        if (try_value(climb, probe))
            ends[!wider] = before;
        else
            ends[wider] = probe;
    }
}

bool goal_solve(const Scenario *scenario, Variation variation, Goal *goal, Job *job, double *value,
                Error *error) {
    const Param *param = dial_param(scenario, variation.dial);
    if (goal->direction == 0 || param->flags & PARAM_SEED)
        return seek_solve(scenario, variation, *goal, job, value, error);
    Climb climb = {.scenario = scenario, .variation = variation, .goal = *goal, .job = job};
    search(&climb);
    climb.goal.target = goal->direction * climb.merit;
    climb.careful = isfinite(climb.merit) && has_objection(&climb, climb.best);
    if (climb.careful)
        search(&climb);
    if (!isfinite(climb.merit))
        return outcome_unreached(goal->outcome, error);
    if (climb.merit - climb.worst <= ALIKE * fabs(climb.merit))
        return GIVE_UP(error, "%s makes no difference here; try another parameter",
                       param_symbol(param));
    *value = climb.best;
    goal->target = goal->direction * climb.merit + 0.0;
    return true;
}
