#include "popdial/analysis/run.h"

#include "rows.h"
#include "warnings.h"

#include "popdial/solve/implied.h"
#include "popdial/solve/past.h"

typedef struct {
    Arena *arena;
    Run *run;
    size_t finite_rows;
} Recorder;

static void record(const Sample *sample, void *context) {
    Recorder *recorder = context;
    Run *run = recorder->run;
    size_t row = sample->time_index;
    bool finite = true;
    for (int i = 0; i < scenario_output_count(&run->scenario); i++) {
        run->value[i][row] = *ROW(sample->outputs, i);
        bool follows = i > 0 && scenario_output(&run->scenario, i)->initial == NOT_FOUND;
        /* A ratio may be undefined for a while, as the run goes on. */
        if (follows && !isfinite(run->value[i][row]))
            run->value[i][row] = MISSING;
        finite = finite && (follows || isfinite(run->value[i][row]));
    }
    if (finite && recorder->finite_rows == row)
        recorder->finite_rows++;
    if (sample->ledger)
        run->ledger[row] = *sample->ledger;
    if (sample->pyramid)
        run->pyramid[row] = arena_copy(recorder->arena, sample->pyramid, 1, sizeof(Pyramid));
}

static void keep_pyramid(Arena *arena, Run *run, size_t row, const Implied *implied) {
    Pyramid pyramid = implied_pyramid(implied);
    run->pyramid[row] = arena_copy(arena, &pyramid, 1, sizeof pyramid);
}

static void imply_pyramids(Arena *arena, Run *run) {
    Implied implied;
    implied_start(&implied, &run->scenario, run->value[0][0]);
    keep_pyramid(arena, run, 0, &implied);
    for (size_t row = 1; row < run->count; row++) {
        if (run->reasons[row] & AT_YEAR) {
            implied_advance(&implied, run->time[row], run->value[0][row]);
            if (run->reasons[row] & AT_STOP)
                keep_pyramid(arena, run, row, &implied);
        } else if (run->reasons[row] & AT_STOP) {
            Implied aside = implied;
            implied_advance(&aside, run->time[row], run->value[0][row]);
            keep_pyramid(arena, run, row, &aside);
        }
    }
}

static void allocate(Arena *arena, Run *run, bool pyramids) {
    const Model *model = run->scenario.model;
    for (int i = 0; i < scenario_output_count(&run->scenario); i++)
        run->value[i] = arena_new(arena, run->count, sizeof(double));
    if (model->age)
        run->ledger = arena_new(arena, run->count, sizeof(Flows));
    if (pyramids && (model->age || implied_applies(&run->scenario)))
        run->pyramid = arena_new(arena, run->count, sizeof(const Pyramid *));
}

static const Run *recall_past(Arena *arena, const Scenario *scenario) {
    Run *past = arena_new(arena, 1, sizeof *past);
    double first = past_earliest(scenario);
    *past = (Run){
        .scenario = *scenario, .count = (size_t)ceil(scenario->start - first), .complete = true};
    past->time = arena_new(arena, past->count, sizeof *past->time);
    past->reasons = arena_new(arena, past->count, sizeof *past->reasons);
    allocate(arena, past, false);
    past->pyramid = arena_new(arena, past->count, sizeof(const Pyramid *));
    LevelCache levels = {0};
    for (size_t row = 0; row < past->count; row++) {
        double outputs[MAX_OUTPUTS];
        past->time[row] = first + (double)row;
        past->reasons[row] = AT_STOP;
        Pyramid pyramid = past_observe(scenario, &levels, past->time[row], outputs);
        past->pyramid[row] = arena_copy(arena, &pyramid, 1, sizeof pyramid);
        for (int i = 0; i < MAX_OUTPUTS && past->value[i]; i++)
            past->value[i][row] = outputs[i];
    }
    return past;
}

static const Run *solve_siblings(Arena *arena, const Run *run, Job *job) {
    Run *siblings = arena_new(arena, SIBLINGS, sizeof *siblings);
    int seed = model_param_with(run->scenario.model, PARAM_SEED);
    for (size_t i = 0; i < SIBLINGS; i++) {
        Run *sibling = &siblings[i];
        *sibling = (Run){.scenario = run->scenario, .count = run->count, .time = run->time};
        sibling->scenario.params[seed] = solve_path_seed(run->scenario.params[seed], 1 + i);
        allocate(arena, sibling, false);
        solve(&(Solve){.scenario = &sibling->scenario,
                       .times = run->time,
                       .time_count = run->count,
                       .extremes = true,
                       .receive = record,
                       .context = &(Recorder){arena, sibling, 0},
                       .job = job});
    }
    return siblings;
}

bool run_solve(Arena *arena, const Scenario *scenario, RunOptions options, Job *job, Run *run) {
    *run = (Run){.scenario = *scenario};
    rows_plan(arena, options, run);
    allocate(arena, run, options.pyramids);
    bool *stops = arena_new(arena, run->count, sizeof *stops);
    for (size_t row = 0; row < run->count; row++)
        stops[row] = run->pyramid && run->reasons[row] & AT_STOP;
    Recorder recorder = {arena, run, 0};
    job_expect(job, 1 + warnings_extra_runs(scenario));
    if (!solve(&(Solve){.scenario = scenario,
                        .times = run->time,
                        .time_count = run->count,
                        .pyramids = stops,
                        .extremes = true,
                        .receive = record,
                        .context = &recorder,
                        .events = &run->events,
                        .job = job}))
        return false;
    run->complete = recorder.finite_rows == run->count;
    run->count = recorder.finite_rows;
    if (run->pyramid && !scenario->model->age && run->count > 0)
        imply_pyramids(arena, run);
    run->past = past_of(scenario) ? recall_past(arena, scenario) : NULL;
    run->siblings = model_is_random(scenario->model) ? solve_siblings(arena, run, job) : NULL;
    warnings_find(arena, run, job);
    return !job_cancelled(job);
}

size_t run_row(const Run *run, double time) {
    double tolerance = scenario_tolerance(&run->scenario);
    Series all = run_series(run, 0);
    Series near = series_within(&all, time - tolerance, time + tolerance);
    return near.count > 0 ? (size_t)(near.time - run->time) : run->count;
}

static const Run *holder_of(const Run *run, double time) {
    return run->past && time < run->scenario.start ? run->past : run;
}

double run_value(const Run *run, Outcome outcome) {
    run = holder_of(run, outcome.time);
    size_t row = run_row(run, outcome.time);
    return row < run->count ? run->value[outcome.output][row] : MISSING;
}

const Pyramid *run_pyramid(const Run *run, double time) {
    run = holder_of(run, time);
    size_t row = run_row(run, time);
    return row < run->count && run->pyramid ? run->pyramid[row] : NULL;
}

double run_peak(const Run *run) {
    size_t best = 0;
    for (size_t row = 1; row < run->count; row++)
        if (run->reasons[row] & AT_STOP && run->value[0][row] > run->value[0][best])
            best = row;
    double peak = run->time[best];
    double highest = run->value[0][best];
    for (size_t row = 0; run->past && row < run->past->count; row++) {
        if (run->past->value[0][row] > highest) {
            highest = run->past->value[0][row];
            peak = run->past->time[row];
        }
    }
    return peak;
}

Series run_series(const Run *run, int output) {
    return (Series){run->count, run->time, run->value[output]};
}
