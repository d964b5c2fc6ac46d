/* Runs are held DEFAULT_RUNS at a time. A larger ensemble is cut into equal batches whose quantiles
 * are averaged, so memory is bounded and time grows in step with the runs. */
#include "popdial/analysis/bands.h"

#include "quantiles.h"
#include "rows.h"

#include "popdial/analysis/spread.h"
#include "popdial/base/parallel.h"
#include "popdial/base/random.h"

#include <stdlib.h>
#include <string.h>

enum { FAN_STEPS = 150, PYRAMID_ROWS = SEXES * BAND_BARS, DRAWS_AT_ONCE = 1024 };

typedef struct {
    double levels[BAND_LEVELS];
    double weight; /* how many finite runs they rest on */
} Average;

struct Ensemble {
    Arena arena;
    Spread spread;
    BandsOptions options;
    Job *job;
    double *times;
    bool *pyramid_at;
    size_t time_count, row_count; /* the rows are the times, then any bars of the pyramid */
    size_t batch_size;
    double *values; /* row by row, batch_size apart */
    double *params;
    size_t settled, held, adding; /* runs: in earlier batches, in this one, and being solved */
    Average *averages;            /* of the earlier batches */
    Average *latest;              /* of this one */
};

static void plan_times(Ensemble *ensemble, const Scenario *scenario) {
    Run plan = {.scenario = *scenario};
    rows_plan(&ensemble->arena, (RunOptions){FAN_STEPS, false, ensemble->options.outcome.time},
              &plan);
    ensemble->times = plan.time;
    ensemble->pyramid_at = arena_new(&ensemble->arena, plan.count, sizeof(bool));
    for (size_t row = 0; row < plan.count; row++) {
        if (!(plan.reasons[row] & (AT_STEP | AT_STOP)))
            continue;
        ensemble->pyramid_at[ensemble->time_count] =
            scenario->model->age && plan.reasons[row] & AT_ASKED;
        plan.time[ensemble->time_count++] = plan.time[row];
    }
    ensemble->row_count = ensemble->time_count + (scenario->model->age ? PYRAMID_ROWS : 0);
}

Ensemble *ensemble_new(const Scenario *scenario, BandsOptions options, Job *job, Error *error) {
    Ensemble *ensemble = heap_new(1, sizeof *ensemble);
    Arena *arena = &ensemble->arena;
    if (!spread_new(arena, scenario, &ensemble->spread, error)) {
        ensemble_free(ensemble);
        return NULL;
    }
    size_t batches = (options.runs + DEFAULT_RUNS - 1) / DEFAULT_RUNS;
    ensemble->options = options;
    ensemble->job = job;
    ensemble->batch_size = (options.runs + batches - 1) / batches;
    plan_times(ensemble, scenario);
    ensemble->values =
        heap_resize(NULL, ensemble->row_count * ensemble->batch_size, sizeof(double));
    ensemble->params = heap_resize(
        NULL, ensemble->batch_size * (size_t)scenario->model->param_count, sizeof(double));
    ensemble->averages = arena_new(arena, ensemble->row_count, sizeof(Average));
    ensemble->latest = arena_new(arena, ensemble->row_count, sizeof(Average));
    job_expect(job, (double)options.runs);
    return ensemble;
}

void ensemble_free(Ensemble *ensemble) {
    arena_free(&ensemble->arena);
    free(ensemble->values);
    free(ensemble->params);
    free(ensemble);
}

static void draw_some(size_t piece, void *context) {
    const Ensemble *ensemble = context;
    const Spread *spread = &ensemble->spread;
    for (size_t i = piece * DRAWS_AT_ONCE; i < ensemble->adding && i < (piece + 1) * DRAWS_AT_ONCE;
         i++) {
        double chances[MAX_PARAMS];
        for (int k = 0; k < spread->count; k++)
            chances[k] = random_uniform(ensemble->options.seed, (uint64_t)spread->inputs[k].param,
                                        ensemble->settled + ensemble->held + i);
        spread_draw(spread, chances,
                    ensemble->params + i * (size_t)spread->scenario->model->param_count);
    }
}

static void store_pyramid(const Ensemble *ensemble, double *column, const Pyramid *pyramid) {
    for (int row = 0; row < PYRAMID_ROWS; row++) {
        int bar = row % BAND_BARS;
        int from = bar < MAX_GROUPS ? bar : 2 * (bar - MAX_GROUPS);
        int to = bar < MAX_GROUPS ? from + 1 : bar + 1 < BAND_BARS ? from + 2 : MAX_GROUPS;
        double people = pyramid ? 0 : MISSING;
        for (int group = from; pyramid && group < to; group++)
            people += pyramid->people[row / BAND_BARS][group];
        column[(ensemble->time_count + (size_t)row) * ensemble->batch_size] = people;
    }
}

static void store(const Sample *sample, void *context) {
    const Ensemble *ensemble = context;
    double *column = ensemble->values + ensemble->held + sample->first;
    memcpy(column + sample->time_index * ensemble->batch_size,
           ROW(sample->outputs, ensemble->options.outcome.output), sample->count * sizeof *column);
    if (ensemble->pyramid_at[sample->time_index])
        store_pyramid(ensemble, column, sample->pyramid);
}

static void rank_row(size_t row, void *context) {
    const Ensemble *ensemble = context;
    Average *latest = &ensemble->latest[row];
    latest->weight = (double)quantiles_find(ensemble->values + row * ensemble->batch_size,
                                            ensemble->held, latest->levels);
}

/* Folds the batch in hand into the averages. */
static void blend(Average *average, const Average *batch) {
    if (batch->weight == 0)
        return;
    average->weight += batch->weight;
    for (int level = 0; level < BAND_LEVELS; level++)
        average->levels[level] +=
            (batch->levels[level] - average->levels[level]) * (batch->weight / average->weight);
}

size_t ensemble_advance(Ensemble *ensemble, size_t runs) {
    size_t left = ensemble->options.runs - ensemble->settled - ensemble->held;
    if (ensemble->held == ensemble->batch_size && left > 0) {
        parallel_for(ensemble->job, ensemble->row_count, rank_row, ensemble);
        for (size_t row = 0; row < ensemble->row_count; row++)
            blend(&ensemble->averages[row], &ensemble->latest[row]);
        ensemble->settled += ensemble->held;
        ensemble->held = 0;
    }
    ensemble->adding = (size_t)fmin(fmin((double)runs, (double)left),
                                    (double)(ensemble->batch_size - ensemble->held));
    parallel_for(ensemble->job, (ensemble->adding + DRAWS_AT_ONCE - 1) / DRAWS_AT_ONCE, draw_some,
                 ensemble);
    if (!solve_in_parallel(&(Solve){.scenario = ensemble->spread.scenario,
                                    .params = ensemble->params,
                                    .runs = ensemble->adding,
                                    .times = ensemble->times,
                                    .time_count = ensemble->time_count,
                                    .first_output_only = ensemble->options.outcome.output == 0,
                                    .pyramids = ensemble->pyramid_at,
                                    .receive = store,
                                    .context = ensemble,
                                    .job = ensemble->job}))
        return 0;
    ensemble->held += ensemble->adding;
    return left - ensemble->adding;
}

Bands ensemble_bands(Ensemble *ensemble, Arena *arena) {
    size_t count = ensemble->time_count;
    Bands bands = {
        .fan = {.count = count, .x = arena_copy(arena, ensemble->times, count, sizeof(double))},
        .has_pyramid = ensemble->row_count > count,
        .runs = ensemble->settled + ensemble->held,
        .wanted = ensemble->options.runs,
        .origin = arena_text(arena, ensemble->spread.origin)};
    double *levels = arena_new(arena, BAND_LEVELS * count, sizeof *levels);
    parallel_for(ensemble->job, ensemble->row_count, rank_row, ensemble);
    for (size_t row = 0; row < ensemble->row_count; row++) {
        Average all = ensemble->averages[row];
        blend(&all, &ensemble->latest[row]);
        for (size_t level = 0; level < BAND_LEVELS; level++) {
            double value = all.weight > 0 ? all.levels[level] : MISSING;
            if (row < count)
                levels[level * count + row] = value;
            else
                bands.pyramid[(row - count) / BAND_BARS][(row - count) % BAND_BARS][level] = value;
        }
        if (row + 1 == count)
            bands.failed = bands.runs - (size_t)all.weight;
    }
    for (size_t level = 0; level < BAND_LEVELS; level++)
        bands.fan.y[level] = levels + level * count;
    return bands;
}

bool bands_solve(Arena *arena, const Scenario *scenario, BandsOptions options, Job *job,
                 Bands *bands, Error *error) {
    Ensemble *ensemble = ensemble_new(scenario, options, job, error);
    if (!ensemble)
        return false;
    while (ensemble_advance(ensemble, DEFAULT_RUNS) > 0)
        continue;
    *bands = ensemble_bands(ensemble, arena);
    ensemble_free(ensemble);
    return true;
}
