#include "popdial/analysis/long_run.h"

#include "popdial/analysis/dial.h"
#include "popdial/solve/changes.h"

#include <stdlib.h>
#include <string.h>

/* As shares of the output's size: levels that repeat, and levels too near to tell apart. */
static const double REPEATS = 1e-7;
static const double ALIKE = 1e-3;
static const double VANISHED = 1e-14; /* of the start */

enum {
    MAP_VALUES = 401,
    MAP_SETTLING = 1000, /* generations */
    MAP_SAMPLES = 128,
    MOST_LEVELS = 64,
    FLOW_VALUES = 101,
    FLOW_SETTLING = 8, /* spans of the scenario, after which two more are sampled */
    FLOW_SAMPLES = 2000,
};

typedef struct {
    double levels[MOST_LEVELS];
    size_t count;
} Visited;

static bool long_run_check(const Scenario *scenario, int dial, Error *error) {
    if (dial >= DIAL_STEP)
        return REFUSE(error, "the long run is drawn against a parameter, and %s is none",
                      param_symbol(dial_param(scenario, dial)));
    if (scenario->model->age)
        return REFUSE(error,
                      "an age model goes on growing or shrinking, so it has no long-run level");
    return !model_is_random(scenario->model) ||
           REFUSE(error,
                  "a random model never settles; its chance of falling to a level is its risk");
}

static size_t period_of(const double *values, size_t count, double size) {
    for (size_t period = 1; period <= MOST_LEVELS; period++) {
        size_t i = count - 1;
        while (i >= period && fabs(values[i] - values[i - period]) <= REPEATS * size)
            i--;
        if (i < period)
            return period;
    }
    return 0;
}

/* The last peaks and troughs, each from the parabola through its three samples. */
static void take_turns(const double *values, size_t count, Visited *visited) {
    for (size_t i = count - 2; i > 0 && visited->count < MOST_LEVELS; i--) {
        double rise = values[i] - values[i - 1];
        double next = values[i + 1] - values[i];
        if (rise * next < 0)
            visited->levels[visited->count++] =
                values[i] - (rise + next) * (rise + next) / (8 * (next - rise));
    }
}

/* Near the birth of a cycle, swings change very slowly. One over their square then moves in ever
 * shorter strides if they tend to a cycle, and otherwise they die out. The latest turn comes first.
 */
static bool dies_out(const Visited *turns) {
    size_t stride = turns->count < 6 ? 0 : (turns->count - 2) / 4 * 2;
    double tightness[3];
    for (size_t i = 2; i < turns->count; i++)
        if (fabs(turns->levels[i] - turns->levels[i - 1]) <
            fabs(turns->levels[i - 1] - turns->levels[i - 2]))
            return false;
    for (size_t i = 0; i < 3 && stride > 0; i++)
        tightness[i] = pow(turns->levels[i * stride] - turns->levels[i * stride + 1], -2);
    return stride > 0 && tightness[0] > 1.001 * tightness[2] &&
           tightness[0] - tightness[1] > 0.99 * (tightness[1] - tightness[2]);
}

static void merge_alike(Visited *visited, double gap) {
    size_t kept = 0;
    qsort(visited->levels, visited->count, sizeof(double), number_compare);
    for (size_t i = 0; i < visited->count; i++)
        if (kept == 0 || visited->levels[i] - visited->levels[kept - 1] > gap)
            visited->levels[kept++] = visited->levels[i];
    visited->count = kept;
}

/* Where values that still head one way will end, by Aitken's extrapolation, if that is zero or
 * near. */
static Visited find_limit(const double *values, size_t count, double size) {
    size_t half = (count - 1) / 2;
    double last = values[count - 1];
    double move = last - values[count - 1 - half];
    double ratio = move / (values[count - 1 - half] - values[count - 1 - 2 * half]);
    double limit = last + move * ratio / (1 - ratio);
    bool vanishes = fabs(limit) < ALIKE * fabs(last);
    bool known = ratio >= 0 && ratio < 1 && (vanishes || fabs(limit - last) < 10 * ALIKE * size);
    return (Visited){{vanishes ? 0 : limit}, known};
}

/* None if the run has failed, or there is no telling where it will end. */
static Visited find_levels(const double *values, size_t count, double start, bool map) {
    Visited visited = {.count = 0};
    Range all = {UNBOUNDED, -UNBOUNDED};
    for (size_t i = 0; i < count; i++)
        all = (Range){values[i] < all.low ? values[i] : all.low,
                      values[i] > all.high ? values[i] : all.high};
    double size = fmax(fabs(all.low), fabs(all.high));
    if (!isfinite(values[count - 1]) || !isfinite(size))
        return visited;
    if (size <= VANISHED * fabs(start))
        return (Visited){{0}, 1};
    size_t period = all.high - all.low <= ALIKE / 10 * size ? 1
                    : map                                   ? period_of(values, count, size)
                                                            : 0;
    if (period == 0)
        take_turns(values, count, &visited);
    if (period == 0 && visited.count < 2)
        return find_limit(values, count, size);
    if (dies_out(&visited)) {
        visited.levels[0] = (visited.levels[0] + 2 * visited.levels[1] + visited.levels[2]) / 4;
        visited.count = 1;
    } else if (period > 0 || map) {
        visited.count = period > 0 ? period : MOST_LEVELS;
        memcpy(visited.levels, values + count - visited.count, visited.count * sizeof(double));
    }
    merge_alike(&visited, (period > 0 ? ALIKE / 10 : ALIKE) * size);
    return visited;
}

/* The law that holds at the end, from the same start. The first time is the start. */
static Scenario plan(const Scenario *scenario, double *times, size_t samples) {
    Scenario lasting = *scenario;
    double span = scenario->end - scenario->start;
    double first = scenario->model->map
                       ? MAP_SETTLING
                       : scenario->step * ceil(FLOW_SETTLING * span / scenario->step);
    double gap = scenario->model->map
                     ? 1
                     : scenario->step * ceil(2 * span / (double)samples / scenario->step);
    /* Its step may be as long as a season, which whole steps would then never see. */
    if (scenario->method->adaptive)
        gap = 1.9743 * span / (double)samples;
    changes_apply(scenario, scenario->end, lasting.params);
    lasting.change_count = 0;
    times[0] = scenario->start;
    for (size_t i = 0; i < samples; i++)
        times[1 + i] = scenario->start + first + (double)i * gap;
    lasting.end = times[samples];
    return lasting;
}

static double *vary(Arena *arena, const Scenario *scenario, Variation variation, size_t count,
                    bool *valid) {
    size_t width = (size_t)scenario->model->param_count;
    double *params = arena_new(arena, count * width, sizeof *params);
    for (size_t i = 0; i < count; i++) {
        Error ignored;
        memcpy(params + i * width, scenario->params, width * sizeof *params);
        valid[i] =
            model_set(scenario->model, params + i * width, variation.dial,
                      variation_value(&variation, (double)i / (double)(count - 1)), &ignored);
    }
    return params;
}

static void gather(Arena *arena, const double *results, size_t samples, const bool *valid,
                   Variation variation, bool map, LongRun *found) {
    size_t count = found->values;
    double *x = arena_new(arena, count * MOST_LEVELS, sizeof *x);
    double *y = arena_new(arena, count * MOST_LEVELS, sizeof *y);
    found->levels = (Series){0, x, y};
    for (size_t run = 0; run < count; run++) {
        double values[FLOW_SAMPLES] = {0};
        double value = variation_value(&variation, (double)run / (double)(count - 1));
        for (size_t i = 0; i < samples; i++)
            values[i] = results[(1 + i) * count + run];
        Visited visited =
            valid[run] ? find_levels(values, samples, results[run], map) : (Visited){.count = 0};
        if (visited.count == 0) {
            found->unsettled_values =
                (Range){found->unsettled++ == 0 ? value : found->unsettled_values.low, value};
            visited.levels[visited.count++] = MISSING;
        }
        for (size_t i = 0; i < visited.count; i++) {
            x[found->levels.count] = value;
            y[found->levels.count++] = visited.levels[i];
        }
    }
}

bool long_run_solve(Arena *arena, const Scenario *scenario, Variation variation, int output,
                    Job *job, LongRun *found, Error *error) {
    bool map = scenario->model->map != NULL;
    size_t samples =
        map ? MAP_SAMPLES
        : scenario->method->adaptive
            ? FLOW_SAMPLES
            : (size_t)number_clamp(2 * (double)scenario_steps(scenario), MAP_SAMPLES, FLOW_SAMPLES);
    double times[1 + FLOW_SAMPLES];
    bool valid[MAP_VALUES];
    Scenario lasting = plan(scenario, times, samples);
    *found = (LongRun){.values = map ? MAP_VALUES : FLOW_VALUES};
    if (!long_run_check(scenario, variation.dial, error))
        return false;
    if (!scenario_check(&lasting, error))
        return PLACED(error, "the long run is ten times as long");
    Arena scratch = {0};
    double *results = arena_new(&scratch, (1 + samples) * found->values, sizeof *results);
    job_expect(job, (double)found->values);
    if (solve_output(&(Solve){.scenario = &lasting,
                              .params = vary(&scratch, &lasting, variation, found->values, valid),
                              .runs = found->values,
                              .times = times,
                              .rough = true,
                              .time_count = 1 + samples,
                              .job = job},
                     output, results))
        gather(arena, results, samples, valid, variation, map, found);
    arena_free(&scratch);
    return (found->levels.count > 0 && found->unsettled < found->values) ||
           GIVE_UP(error,
                   "the run settles for no value of %s: it fails, or goes on growing or shrinking",
                   param_symbol(dial_param(scenario, variation.dial)));
}
