#include "popdial/analysis/sensitivity.h"

#include "popdial/analysis/reach.h"

#include <stdlib.h>
#include <string.h>

bool sensitivity_includes(const Param *param) {
    return !(param->flags & (PARAM_LINKED | PARAM_PYRAMID | PARAM_WANDER | PARAM_SEED));
}

bool sensitivity_check_percent(double percent, Error *error) {
    return (percent >= 1e-6 && percent <= 100) ||
           REFUSE(error, "the nudge must be from 0.000001 to 100 percent, not %s",
                  number_plain(percent).text);
}

static double first_change(const Scenario *scenario, int param, double before) {
    for (int i = 0; i < scenario->change_count && scenario->changes[i].at < before; i++)
        if (scenario->changes[i].kind == CHANGE_SET && scenario->changes[i].target == param)
            return scenario->changes[i].until;
    return MISSING;
}

static Nudge plan_nudge(const Scenario *scenario, int index, double percent, double time) {
    const Param *param = &scenario->model->params[index];
    double value = scenario->params[index];
    Nudge nudge = {.param = index,
                   .value = value,
                   .nudged = {value, value},
                   .until = first_change(scenario, index, time)};
    if (value == OFF)
        return nudge;
    /* A percentage of zero is nothing, so there it is a percentage of the slider's reach. */
    Range reach = value == 0 ? reach_new(scenario, index).range : nudge.nudged;
    double amount = fmax(fabs(reach.low), fabs(reach.high)) * percent / 100;
    nudge.nudged = (Range){param_clamp(param, value - amount), param_clamp(param, value + amount)};
    return nudge;
}

/* Fills in the results, and returns the outcome with nothing nudged. */
static double solve_nudges(Arena *arena, const Scenario *scenario, Outcome outcome, Nudge *nudges,
                           size_t count, Job *job) {
    size_t width = (size_t)scenario->model->param_count;
    double *params = arena_new(arena, (1 + 2 * count) * width, sizeof *params);
    size_t runs = 1;
    for (size_t run = 0; run < 1 + 2 * count; run++)
        memcpy(params + run * width, scenario->params, width * sizeof *params);
    for (size_t i = 0; i < count; i++) {
        if (nudges[i].value != OFF) {
            params[runs++ * width + (size_t)nudges[i].param] = nudges[i].nudged.low;
            params[runs++ * width + (size_t)nudges[i].param] = nudges[i].nudged.high;
        }
    }
    double *results = arena_new(arena, runs, sizeof *results);
    job_expect(job, (double)runs);
    Solve request = {.scenario = scenario,
                     .params = params,
                     .runs = runs,
                     .times = &outcome.time,
                     .time_count = 1,
                     .job = job};
    if (!solve_output(&request, outcome.output, results))
        return MISSING;
    for (size_t i = 0, run = 1; i < count; i++) {
        nudges[i].result.low = results[nudges[i].value == OFF ? 0 : run++];
        nudges[i].result.high = results[nudges[i].value == OFF ? 0 : run++];
    }
    return results[0];
}

/* Divides by the nudge really made, which a bound may have cut short. */
static double elasticity_of(const Nudge *nudge, double base) {
    if (!isfinite(nudge->result.low) || !isfinite(nudge->result.high))
        return MISSING;
    if (base == 0 || nudge->value == 0 || nudge->result.high == nudge->result.low)
        return 0;
    double elasticity = (nudge->result.high - nudge->result.low) / base /
                        ((nudge->nudged.high - nudge->nudged.low) / nudge->value);
    return isfinite(elasticity) ? elasticity : MISSING;
}

static double influence(const Nudge *nudge) {
    return nudge->value == OFF ? -2 : isnan(nudge->elasticity) ? -1 : fabs(nudge->elasticity);
}

static int by_influence(const void *a, const void *b) {
    const Nudge *first = a;
    const Nudge *second = b;
    double gap = influence(second) - influence(first);
    return gap != 0 ? (gap > 0 ? 1 : -1) : first->param - second->param;
}

bool sensitivity_solve(const Scenario *scenario, Outcome outcome, double percent, Job *job,
                       Sensitivity *sensitivity, Error *error) {
    const Model *model = scenario->model;
    Nudge *nudges = sensitivity->nudges;
    size_t count = 0;
    for (int i = 0; i < model->param_count; i++)
        if (sensitivity_includes(&model->params[i]))
            nudges[count++] = plan_nudge(scenario, i, percent, outcome.time);

    Arena arena = {0};
    sensitivity->count = count;
    sensitivity->base = solve_nudges(&arena, scenario, outcome, nudges, count, job);
    arena_free(&arena);
    if (!isfinite(sensitivity->base))
        return outcome_unreached(outcome, error);
    for (size_t i = 0; i < count; i++)
        nudges[i].elasticity = elasticity_of(&nudges[i], sensitivity->base);
    qsort(nudges, count, sizeof *nudges, by_influence);
    return true;
}
