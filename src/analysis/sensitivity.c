#include "popdial/analysis/sensitivity.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/reach.h"
#include "popdial/analysis/vary.h"

#include <stdlib.h>
#include <string.h>

bool sensitivity_includes(const Scenario *scenario, int param) {
    return scenario_has_param(scenario, param) &&
           !(scenario->model->params[param].flags &
             (PARAM_LINKED | PARAM_PYRAMID | PARAM_SEED | PARAM_NO_SLIDER));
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

static Nudge plan_nudge(const Scenario *scenario, int index, double since, double percent) {
    int moved = dial_moved(scenario, index, since);
    double value = dial_get_at(scenario, moved, since);
    Nudge nudge = {.param = index,
                   .change = dial_change_at(scenario, index, since),
                   .value = dial_get_at(scenario, index, since),
                   .size = moved == index ? value : dial_course(scenario, index).size,
                   .nudged = {value, value},
                   .until = MISSING};
    if (value == OFF)
        return nudge;
    /* A percentage of zero is nothing, so there it is a percentage of the slider's reach. */
    Range reach =
        nudge.size == 0 ? reach_new(scenario, index).range : (Range){nudge.size, nudge.size};
    double amount = fmax(fabs(reach.low), fabs(reach.high)) * percent / 100;
    Range limits = dial_limits(scenario, moved);
    nudge.nudged = (Range){fmax(value - amount, fmin(limits.low, value)),
                           fmin(value + amount, fmax(limits.high, value))};
    return nudge;
}

static bool takes_lanes(const Nudge *nudge) {
    return nudge->size != OFF && nudge->change == NOT_FOUND;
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
        if (takes_lanes(&nudges[i])) {
            size_t moved = (size_t)dial_moved(scenario, nudges[i].param, OUTSET);
            params[runs++ * width + moved] = nudges[i].nudged.low;
            params[runs++ * width + moved] = nudges[i].nudged.high;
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
        nudges[i].result.low = results[takes_lanes(&nudges[i]) ? run++ : 0];
        nudges[i].result.high = results[takes_lanes(&nudges[i]) ? run++ : 0];
    }
    return results[0];
}

/* Lanes share their changes, so these runs go one by one. */
static void solve_changed(const Scenario *scenario, Outcome outcome, Nudge *nudge, Job *job) {
    Variation variation = {.dial = nudge->param, .since = outcome.time};
    job_expect(job, 2);
    nudge->result =
        (Range){variation_outcome(scenario, variation, nudge->nudged.low, outcome, job),
                variation_outcome(scenario, variation, nudge->nudged.high, outcome, job)};
}

/* A parameter that has changed by then also gets a row for the value that it has changed to. */
static size_t plan_nudges(const Scenario *scenario, double time, double percent, Nudge *nudges) {
    size_t count = 0;
    for (int i = 0; i < scenario->model->param_count; i++) {
        if (!sensitivity_includes(scenario, i))
            continue;
        int change = dial_change_at(scenario, i, time);
        bool replaced = change != NOT_FOUND && scenario->changes[change].value != OFF;
        nudges[count] = plan_nudge(scenario, i, OUTSET, percent);
        nudges[count].until =
            nudges[count].value == OFF && !replaced ? MISSING : first_change(scenario, i, time);
        count++;
        if (replaced)
            nudges[count++] = plan_nudge(scenario, i, time, percent);
    }
    return count;
}

/* Divides by the nudge really made, which a bound may have cut short. */
static double elasticity_of(const Nudge *nudge, double base) {
    if (!isfinite(nudge->result.low) || !isfinite(nudge->result.high))
        return MISSING;
    if (base == 0 || nudge->size == 0 || nudge->result.high == nudge->result.low)
        return 0;
    double elasticity = (nudge->result.high - nudge->result.low) / base /
                        ((nudge->nudged.high - nudge->nudged.low) / nudge->size);
    return isfinite(elasticity) ? elasticity : MISSING;
}

static double influence(const Nudge *nudge) {
    return nudge->size == OFF ? -2 : isnan(nudge->elasticity) ? -1 : fabs(nudge->elasticity);
}

static int by_influence(const void *a, const void *b) {
    const Nudge *first = a;
    const Nudge *second = b;
    double gap = influence(second) - influence(first);
    return gap != 0                          ? (gap > 0 ? 1 : -1)
           : first->param != second->param   ? first->param - second->param
           : first->change != second->change ? first->change - second->change
                                             : first->entry - second->entry;
}

static bool solve_params(const Scenario *scenario, Outcome outcome, double percent, Job *job,
                         Sensitivity *sensitivity, Error *error) {
    Nudge *nudges = sensitivity->nudges;
    size_t count = plan_nudges(scenario, outcome.time, percent, nudges);
    Arena arena = {0};
    sensitivity->count = count;
    sensitivity->base = solve_nudges(&arena, scenario, outcome, nudges, count, job);
    arena_free(&arena);
    if (!isfinite(sensitivity->base))
        return outcome_unreached(outcome, error);
    /* A time is measured from the start, and not from the year 0. */
    Extreme extreme = scenario_output(scenario, outcome.output)->extreme;
    double origin =
        extreme == EXTREME_TIME_OF_MAX || extreme == EXTREME_TIME_OF_MIN ? scenario->start : 0;
    for (size_t i = 0; i < count; i++) {
        if (nudges[i].change != NOT_FOUND)
            solve_changed(scenario, outcome, &nudges[i], job);
        nudges[i].elasticity = elasticity_of(&nudges[i], sensitivity->base - origin);
    }
    return true;
}

/* A matrix's growth has elasticities that are derivatives, as the field defines them. */
static void take_derivatives(const Scenario *scenario, Outcome outcome, Job *job,
                             Sensitivity *sensitivity) {
    const double slight = 1e-3; /* percent */
    Sensitivity *near = heap_new(1, sizeof *near);
    bool good = solve_params(scenario, outcome, slight, job, near, &(Error){0});
    for (size_t i = 0; good && i < sensitivity->count; i++)
        sensitivity->nudges[i].elasticity =
            fabs(near->nudges[i].elasticity) < 1e-9 ? 0 : near->nudges[i].elasticity;
    free(near);
}

bool sensitivity_solve(const Scenario *scenario, Outcome outcome, double percent, Job *job,
                       Sensitivity *sensitivity, Error *error) {
    const Model *model = scenario->model;
    if (!solve_params(scenario, outcome, percent, job, sensitivity, error))
        return false;
    if (model_has_stages(model) && outcome.output == model->growth_output &&
        !model_is_random(model)) {
        take_derivatives(scenario, outcome, job, sensitivity);
        sensitivity->count += sensitivity_of_entries(scenario, outcome.time, percent, job,
                                                     sensitivity->nudges + sensitivity->count);
    }
    qsort(sensitivity->nudges, sensitivity->count, sizeof(Nudge), by_influence);
    return true;
}
