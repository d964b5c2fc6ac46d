#include "popdial/analysis/risk.h"

#include "popdial/analysis/spread.h"
#include "popdial/base/random.h"

#include <stdlib.h>

enum { MOST_ROWS = 1000, MOST_WATCHED = 100000 };

static const size_t NEVER = SIZE_MAX;
static const size_t ESCAPED = SIZE_MAX - 1;
static const size_t FAILED = SIZE_MAX - 2;

/* A run that grows past this may go on to overflow, and has not failed but thrived. */
static const double BEYOND_RISK = 1e100;

typedef struct {
    int output;
    double below;
    size_t *fell; /* for each run, the first time at which it was that low */
} Watch;

static void watch_runs(const Sample *sample, void *context) {
    const Watch *watch = context;
    const double *values = ROW(sample->outputs, watch->output);
    size_t *fell = watch->fell + sample->first;
    for (size_t i = 0; i < sample->count; i++)
        if (fell[i] >= ESCAPED && values[i] <= watch->below)
            fell[i] = sample->time_index;
        else if (fell[i] == NEVER && !(values[i] < BEYOND_RISK))
            fell[i] = isnan(values[i]) ? FAILED : ESCAPED;
}

/* Every step's time, and the one that was asked for. */
static Series watched_times(Arena *arena, const Scenario *scenario, double asked) {
    size_t steps = scenario_steps(scenario);
    double *times = arena_new(arena, steps + 2, sizeof *times);
    double tolerance = scenario_tolerance(scenario);
    size_t count = 0;
    for (size_t i = 0; i <= steps; i++) {
        double time = scenario_time(scenario, i);
        if (count > 0 && asked > times[count - 1] + tolerance && asked < time - tolerance)
            times[count++] = asked;
        times[count++] = fabs(time - asked) <= tolerance ? asked : time;
    }
    return (Series){count, times, NULL};
}

static void count_falls(const Spread *spread, BandsOptions options, Series times, Job *job,
                        size_t *falls, Risk *risk) {
    size_t width = (size_t)spread->scenario->model->param_count;
    double *params = heap_resize(NULL, DEFAULT_RUNS * width, sizeof *params);
    Watch watch = {options.outcome.output, risk->below, heap_new(DEFAULT_RUNS, sizeof(size_t))};
    job_expect(job, (double)options.runs);
    for (size_t first = 0; first < options.runs && !job_cancelled(job); first += DEFAULT_RUNS) {
        size_t runs = options.runs - first < DEFAULT_RUNS ? options.runs - first : DEFAULT_RUNS;
        for (size_t i = 0; i < runs; i++) {
            spread_draw_run(spread, options.seed, first + i, params + i * width);
            watch.fell[i] = NEVER;
        }
        solve_in_parallel(
            &(Solve){.scenario = spread->scenario,
                     .params = params,
                     .runs = runs,
                     .times = times.time,
                     .time_count = times.count,
                     .first_output_only = watch.output == 0,
                     .extremes = scenario_output(spread->scenario, watch.output)->extreme,
                     .rough = true,
                     .receive = watch_runs,
                     .context = &watch,
                     .job = job});
        for (size_t i = 0; i < runs; i++) {
            risk->failed += watch.fell[i] == FAILED;
            if (watch.fell[i] < FAILED)
                falls[watch.fell[i]]++;
        }
    }
    free(watch.fell);
    free(params);
}

static Series accumulate(Arena *arena, Series times, const size_t *falls, size_t runs,
                         double asked) {
    size_t every = (size_t)number_round_step(fmax(1, (double)(times.count - 1) / MOST_ROWS));
    double *x = arena_new(arena, times.count / every + 3, sizeof *x);
    double *y = arena_new(arena, times.count / every + 3, sizeof *y);
    size_t count = 0;
    for (size_t i = 0, fallen = 0; i < times.count; i++) {
        fallen += falls[i];
        if (i % every != 0 && i + 1 < times.count && times.time[i] != asked)
            continue;
        x[count] = times.time[i];
        y[count++] = (double)fallen / (double)runs;
    }
    return (Series){count, x, y};
}

bool risk_is_from_counts(const Scenario *scenario, int output) {
    return !model_is_random(scenario->model) &&
           (bands_follow_fit(scenario) || !spread_is_own(scenario)) &&
           counts_suffice(scenario, output);
}

double risk_level(Growth growth, double below) {
    return below > 0 ? below : growth.count / 2;
}

/* A path is looked at once a year, or else as often as it was counted. */
static Series walked_times(Arena *arena, const Scenario *scenario, const Series *logs,
                           Outcome outcome) {
    Scenario walked = *scenario;
    walked.start = logs->time[logs->count - 1];
    walked.end = counts_horizon(scenario, outcome.output);
    walked.step = scenario_in_years(scenario) ? 1 : counts_usual_interval(logs);
    walked.step = fmax(walked.step, number_round_step((walked.end - walked.start) / MOST_ROWS));
    return watched_times(arena, &walked, outcome.time);
}

static Series walk(Arena *arena, const Risk *risk, double mu, Series times, BandsOptions options,
                   Job *job) {
    size_t *falls = arena_new(arena, times.count, sizeof *falls);
    for (size_t run = 0; run < options.runs && !job_cancelled(job); run++) {
        double above = log(risk->growth.count / risk->below);
        size_t i = 0;
        while (above > 0 && ++i < times.count) {
            double span = times.time[i] - times.time[i - 1];
            above += mu * span + risk->growth.sigma * sqrt(span) *
                                     normal_quantile(random_uniform(options.seed, i, run));
        }
        if (above <= 0)
            falls[i]++;
    }
    return accumulate(arena, times, falls, risk->runs, options.outcome.time);
}

static void risk_from_counts(Arena *arena, const Scenario *scenario, BandsOptions options,
                             double below, Job *job, Risk *risk) {
    Series logs;
    counts_in_logs(arena, scenario, options.outcome.output, &logs, &(Error){0});
    Growth growth = growth_of(&logs, scenario_in_years(scenario));
    Series times = walked_times(arena, scenario, &logs, options.outcome);
    *risk = (Risk){.below = risk_level(growth, below), .runs = options.runs, .growth = growth};
    risk->chance = walk(arena, risk, growth.mu, times, options, job);
    risk->least = walk(arena, risk, growth.mu + growth.mu_margin, times, options, job).value;
    risk->most = walk(arena, risk, growth.mu - growth.mu_margin, times, options, job).value;
}

bool risk_solve(Arena *arena, const Scenario *scenario, BandsOptions options, double below,
                Job *job, Risk *risk, Error *error) {
    if (risk_is_from_counts(scenario, options.outcome.output)) {
        risk_from_counts(arena, scenario, options, below, job, risk);
        return true;
    }
    Spread spread;
    if (scenario_steps(scenario) > MOST_WATCHED)
        return REFUSE(error, "a risk looks at every step of every run, so its limit is %s steps",
                      number_plain(MOST_WATCHED).text);
    if (!spread_new(arena, scenario, &spread, error))
        return false;
    Arena scratch = {0};
    Series times = watched_times(&scratch, scenario, options.outcome.time);
    size_t *falls = arena_new(&scratch, times.count, sizeof *falls);
    *risk = (Risk){.below = below, .origin = spread.origin};
    count_falls(&spread, options, times, job, falls, risk);
    risk->runs = options.runs - risk->failed;
    if (risk->runs > 0)
        risk->chance = accumulate(arena, times, falls, risk->runs, options.outcome.time);
    arena_free(&scratch);
    return risk->runs > 0 || GIVE_UP(error, "every run failed before the end");
}

size_t risk_row(const Risk *risk, double time) {
    size_t row = 0;
    while (row + 1 < risk->chance.count && risk->chance.time[row + 1] <= time + 1e-9 * fabs(time))
        row++;
    return row;
}

double risk_at(const Risk *risk, double time) {
    return risk->chance.value[risk_row(risk, time)];
}

Range risk_range(const Risk *risk, size_t row) {
    return risk->least ? (Range){risk->least[row], risk->most[row]}
                       : risk_interval(risk, risk->chance.value[row]);
}

Range risk_interval(const Risk *risk, double chance) {
    const double z = 1.959964;
    double spread = z * z / (double)risk->runs;
    double middle = (chance + spread / 2) / (1 + spread);
    double half = sqrt(spread * chance * (1 - chance) + spread * spread / 4) / (1 + spread);
    return (Range){chance == 0 ? 0 : middle - half, chance == 1 ? 1 : middle + half};
}

double risk_error(const Risk *risk, double chance) {
    Range interval = risk_interval(risk, chance);
    return fmax(interval.high - chance, chance - interval.low);
}
