#include "popdial/analysis/long_run.h"

#include "levels.h"

#include "popdial/analysis/dial.h"
#include "popdial/solve/changes.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAP_VALUES = 401,
    MAP_SETTLING = 1000, /* generations */
    MAP_SAMPLES = 128,
    CLOSER = 11,    /* values across a tipping point */
    WIDEST_GAP = 4, /* between the settled values on its two sides */
    FLOW_VALUES = 101,
    FLOW_SETTLING = 8, /* spans of the scenario, after which two more are sampled */
    FLOW_SAMPLES = 2000,
};

typedef struct {
    Scenario lasting;
    Variation variation;
    const double *times;
    size_t samples;
    int output;
    Job *job;
} Study;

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

/* The law that holds at the end, and the shocks that never stop, from the same start. The first
 * time is the start. */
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
    FOR_EACH (change, scenario->changes, scenario->change_count)
        if (change->every > 0 && isinf(change->last))
            lasting.changes[lasting.change_count++] = *change;
    times[0] = scenario->start;
    for (size_t i = 0; i < samples; i++)
        times[1 + i] = scenario->start + first + (double)i * gap;
    lasting.end = times[samples];
    return lasting;
}

static double value_at(const Study *study, Range places, double index, size_t count) {
    return variation_value(&study->variation,
                           places.low + (places.high - places.low) * index / (double)(count - 1));
}

/* What the run visits at `count` values, evenly between two places of the slider. */
static Visited *visit(Arena *arena, const Study *study, Range places, size_t count) {
    const Model *model = study->lasting.model;
    size_t width = (size_t)model->param_count;
    Visited *visited = arena_new(arena, count, sizeof *visited);
    Arena scratch = {0};
    double *params = arena_new(&scratch, count * width, sizeof *params);
    double *results = arena_new(&scratch, (1 + study->samples) * count, sizeof *results);
    double *values = arena_new(&scratch, study->samples, sizeof *values);
    bool valid[MAP_VALUES];
    for (size_t i = 0; i < count; i++) {
        memcpy(params + i * width, study->lasting.params, width * sizeof *params);
        valid[i] = model_set(model, params + i * width, study->variation.dial,
                             value_at(study, places, (double)i, count), &(Error){0});
    }
    bool solved = solve_output(&(Solve){.scenario = &study->lasting,
                                        .params = params,
                                        .runs = count,
                                        .times = study->times,
                                        .rough = true,
                                        .time_count = 1 + study->samples,
                                        .job = study->job},
                               study->output, results);
    for (size_t run = 0; run < count && solved; run++) {
        for (size_t i = 0; i < study->samples; i++)
            values[i] = results[(1 + i) * count + run];
        if (valid[run])
            visited[run] = levels_find(values, study->samples, results[run], model->map != NULL);
    }
    arena_free(&scratch);
    return visited;
}

static void gather(Arena *arena, const Study *study, const Visited *visited, LongRun *found) {
    size_t count = found->values;
    double *x = arena_new(arena, count * MOST_LEVELS, sizeof *x);
    double *y = arena_new(arena, count * MOST_LEVELS, sizeof *y);
    found->levels = (Series){0, x, y};
    for (size_t run = 0; run < count; run++) {
        double value = value_at(study, (Range){0, 1}, (double)run, count);
        size_t levels = visited[run].count;
        if (levels == 0)
            found->unsettled_values =
                (Range){found->unsettled++ == 0 ? value : found->unsettled_values.low, value};
        for (size_t i = 0; i < levels || i == 0; i++) {
            x[found->levels.count] = value;
            y[found->levels.count++] = levels == 0 ? MISSING : visited[run].levels[i];
        }
    }
}

/* The figure with the fewest digits in a range, and of those the nearest to its middle. */
static double simplest(Range range) {
    double middle = range.low / 2 + range.high / 2;
    for (int place = (int)ceil(log10(fabs(range.low) + fabs(range.high))); place > -300; place--) {
        double value = number_tidy(round(middle / pow(10, place)) * pow(10, place));
        if (value >= range.low && value <= range.high)
            return value;
    }
    return middle;
}

/* Looks between two neighbouring values again. Runs settle slowly at a tipping point, so its figure
 * is the simplest within a step of where they change. */
static void look_closer(Arena *arena, const Study *study, Range places, double top,
                        LongRun *found) {
    const Visited *visited = visit(arena, study, places, CLOSER);
    size_t last = 0;
    size_t next = CLOSER - 1;
    for (size_t i = 1; i < next; i++) {
        if (visited[i].count > 0 &&
            tipping_is_nearer(&visited[i], &visited[0], &visited[CLOSER - 1]))
            last = i;
        else if (visited[i].count > 0)
            next = i;
    }
    Tipping tipping = tipping_between(&visited[last], &visited[next], top);
    Range values = {value_at(study, places, fmax(0, (double)last - 1), CLOSER),
                    value_at(study, places, fmin(CLOSER - 1, (double)next + 1), CLOSER)};
    if (tipping.kind != TIPPING_NONE && values.high > values.low) {
        tipping.value = simplest(values);
        found->tippings[found->tipping_count++] = tipping;
    }
}

/* Runs that are slow to settle leave a gap, across which a steady fall looks like a leap. It is
 * none if the levels from `nearest` back were already heading for zero. */
static void judge_collapse(const Study *study, const Visited *visited, size_t count, size_t nearest,
                           Tipping *tipping) {
    size_t next = tipping->above ? nearest - 1 : nearest + 1;
    if (tipping->kind != TIPPING_COLLAPSE || next >= count || visited[next].count == 0)
        return;
    double here = value_at(study, (Range){0, 1}, (double)nearest, count);
    double level = levels_size(&visited[nearest]);
    double slope = (levels_size(&visited[next]) - level) /
                   (value_at(study, (Range){0, 1}, (double)next, count) - here);
    if (level + slope * (tipping->value - here) < level / 2)
        tipping->kind = TIPPING_FADE;
}

static void find_tippings(Arena *arena, const Study *study, const Visited *visited,
                          LongRun *found) {
    double top = 0;
    double last = (double)found->values - 1;
    int looks = 0;
    FOR_EACH (one, visited, found->values)
        top = fmax(top, levels_size(one));
    for (size_t i = 1, before = 0; i < found->values && looks < MOST_TIPPINGS; i++) {
        if (visited[i].count == 0)
            continue;
        if (i - before <= WIDEST_GAP &&
            tipping_between(&visited[before], &visited[i], top).kind != TIPPING_NONE) {
            size_t known = found->tipping_count;
            look_closer(arena, study, (Range){(double)before / last, (double)i / last}, top, found);
            looks++;
            if (found->tipping_count > known) {
                Tipping *tipping = &found->tippings[known];
                judge_collapse(study, visited, found->values, tipping->above ? before : i, tipping);
                found->slowed += i - before - 1;
            }
        }
        before = i;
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
    Study study = {plan(scenario, times, samples), variation, times, samples, output, job};
    *found = (LongRun){.values = map ? MAP_VALUES : FLOW_VALUES};
    if (!long_run_check(scenario, variation.dial, error))
        return false;
    if (!scenario_check(&study.lasting, error))
        return PLACED(error, "the long run is ten times as long");
    Arena scratch = {0};
    job_expect(job, (double)found->values);
    const Visited *visited = visit(&scratch, &study, (Range){0, 1}, found->values);
    gather(arena, &study, visited, found);
    find_tippings(&scratch, &study, visited, found);
    arena_free(&scratch);
    return found->unsettled < found->values ||
           GIVE_UP(error,
                   "the run settles for no value of %s: it fails, or goes on growing or shrinking",
                   param_symbol(dial_param(scenario, variation.dial)));
}
