/* Runs are held DEFAULT_RUNS at a time. A larger ensemble is cut into equal batches whose quantiles
 * are averaged, so memory is bounded and time grows in step with the runs. */
#include "../quantiles.h"
#include "grid.h"

#include "popdial/analysis/spread.h"
#include "popdial/base/pages.h"
#include "popdial/base/thread.h"

#include <stdlib.h>

enum { DRAWS_AT_ONCE = 1024 };

typedef struct {
    double levels[BAND_LEVELS];
    double weight; /* how many finite runs they rest on */
} Average;

struct Ensemble {
    Arena arena;
    Spread spread;
    BandsOptions options;
    Job *job;
    Grid grid;
    size_t batch_size;
    double *values; /* row by row, batch_size apart */
    double *params;
    size_t settled, held, adding; /* runs: in earlier batches, in this one, and being solved */
    Average *averages;            /* of the earlier batches */
    Average *latest;              /* of this one */
};

Ensemble *ensemble_new(const Scenario *scenario, BandsOptions options, Job *job, Error *error) {
    Ensemble *ensemble = heap_new(1, sizeof *ensemble);
    Arena *arena = &ensemble->arena;
    if (options.forecast) {
        ensemble->spread = spread_of_forecast(scenario);
    } else if (!spread_new(arena, scenario, &ensemble->spread, error)) {
        ensemble_free(ensemble);
        return NULL;
    }
    size_t batches = (options.runs + DEFAULT_RUNS - 1) / DEFAULT_RUNS;
    ensemble->options = options;
    ensemble->job = job;
    ensemble->batch_size = (options.runs + batches - 1) / batches;
    ensemble->grid = grid_new(arena, scenario, options);
    ensemble->values = pages_new(ensemble->grid.row_count * ensemble->batch_size);
    ensemble->params = heap_resize(
        NULL, ensemble->batch_size * (size_t)scenario->model->param_count, sizeof(double));
    ensemble->averages = arena_new(arena, ensemble->grid.row_count, sizeof(Average));
    ensemble->latest = arena_new(arena, ensemble->grid.row_count, sizeof(Average));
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
    size_t width = (size_t)ensemble->spread.scenario->model->param_count;
    for (size_t i = piece * DRAWS_AT_ONCE; i < ensemble->adding && i < (piece + 1) * DRAWS_AT_ONCE;
         i++)
        spread_draw_run(&ensemble->spread, ensemble->options.seed,
                        ensemble->settled + ensemble->held + i, ensemble->params + i * width);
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
        parallel_for(ensemble->job, ensemble->grid.row_count, rank_row, ensemble);
        for (size_t row = 0; row < ensemble->grid.row_count; row++)
            blend(&ensemble->averages[row], &ensemble->latest[row]);
        ensemble->settled += ensemble->held;
        ensemble->held = 0;
    }
    ensemble->adding = (size_t)fmin(fmin((double)runs, (double)left),
                                    (double)(ensemble->batch_size - ensemble->held));
    parallel_for(ensemble->job, (ensemble->adding + DRAWS_AT_ONCE - 1) / DRAWS_AT_ONCE, draw_some,
                 ensemble);
    if (!grid_solve(&ensemble->grid, ensemble->params, ensemble->adding, ensemble->job,
                    ensemble->values + ensemble->held, ensemble->batch_size))
        return 0;
    ensemble->held += ensemble->adding;
    return left - ensemble->adding;
}

Bands ensemble_bands(Ensemble *ensemble, Arena *arena) {
    Levels *rows = heap_new(ensemble->grid.row_count, sizeof *rows);
    size_t finished = 0;
    parallel_for(ensemble->job, ensemble->grid.row_count, rank_row, ensemble);
    for (size_t row = 0; row < ensemble->grid.row_count; row++) {
        Average all = ensemble->averages[row];
        blend(&all, &ensemble->latest[row]);
        for (int level = 0; level < BAND_LEVELS; level++)
            rows[row][level] = all.weight > 0 ? all.levels[level] : MISSING;
        if (row + 1 == ensemble->grid.time_count)
            finished = (size_t)all.weight;
    }
    Bands bands = grid_bands(arena, &ensemble->grid, rows);
    free(rows);
    bands.kind = ensemble->options.forecast ? BAND_FORECAST : BAND_SPREAD;
    bands.fan.what_if = ensemble->spread.what_if;
    bands.runs = ensemble->settled + ensemble->held;
    bands.wanted = ensemble->options.runs;
    bands.failed = bands.runs - finished;
    bands.origin = arena_text(arena, ensemble->spread.origin);
    return bands;
}
