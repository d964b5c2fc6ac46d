#include "grid.h"

#include "../run/rows.h"

#include <string.h>

enum { FAN_STEPS = 150, PYRAMID_ROWS = SEXES * BAND_BARS };

Grid grid_new(Arena *arena, const Scenario *scenario, BandsOptions options) {
    Outcome outcome = options.outcome;
    bool pyramid = scenario->model->age && !options.fan_only;
    Run plan = {.scenario = *scenario};
    rows_plan(arena, (RunOptions){FAN_STEPS, false, outcome.time}, &plan);
    Grid grid = {scenario, outcome.output, plan.time, arena_new(arena, plan.count, sizeof(bool)), 0,
                 0};
    for (size_t row = 0; row < plan.count; row++) {
        if (!(plan.reasons[row] & (AT_STEP | AT_STOP)))
            continue;
        grid.pyramid_at[grid.time_count] = pyramid && plan.reasons[row] & AT_ASKED;
        grid.times[grid.time_count++] = plan.time[row];
    }
    grid.row_count = grid.time_count + (pyramid ? PYRAMID_ROWS : 0);
    return grid;
}

typedef struct {
    const Grid *grid;
    double *values;
    size_t stride;
} Store;

static void store_bar(const Sample *sample, Sex sex, int bar, double *people) {
    int from = bar < MAX_GROUPS ? bar : 2 * (bar - MAX_GROUPS);
    int to = bar < MAX_GROUPS ? from + 1 : bar + 1 < BAND_BARS ? from + 2 : MAX_GROUPS;
    for (size_t run = 0; run < sample->count; run++) {
        double sum = isnan(sample->outputs[run]) ? MISSING : 0;
        for (int group = from; sample->pyramid && group < to; group++)
            sum += sample->pyramid[run].people[sex][group];
        people[run] = sum;
    }
}

static void store_sample(const Sample *sample, void *context) {
    const Store *store = context;
    double *column = store->values + sample->first;
    memcpy(column + sample->time_index * store->stride, ROW(sample->outputs, store->grid->output),
           sample->count * sizeof *column);
    for (int row = 0; store->grid->pyramid_at[sample->time_index] && row < PYRAMID_ROWS; row++)
        store_bar(sample, row < BAND_BARS ? MALE : FEMALE, row % BAND_BARS,
                  column + (store->grid->time_count + (size_t)row) * store->stride);
}

bool grid_solve(const Grid *grid, const double *params, size_t runs, Job *job, double *values,
                size_t stride) {
    Store store = {grid, NULL, stride};
    store.values = values;
    return solve_in_parallel(
        &(Solve){.scenario = grid->scenario,
                 .params = params,
                 .runs = runs,
                 .times = grid->times,
                 .time_count = grid->time_count,
                 .first_output_only = grid->output == 0,
                 .extremes = scenario_output(grid->scenario, grid->output)->extreme,
                 .rough = true,
                 .pyramids = grid->pyramid_at,
                 .receive = store_sample,
                 .context = &store,
                 .job = job});
}

Bands grid_bands(Arena *arena, const Grid *grid, Levels *rows) {
    size_t count = grid->time_count;
    Bands bands = {
        .fan = {.count = count, .x = arena_copy(arena, grid->times, count, sizeof(double))},
        .has_pyramid = grid->row_count > count};
    for (int level = 0; level < BAND_LEVELS; level++) {
        double *y = arena_new(arena, count, sizeof *y);
        for (size_t row = 0; row < count; row++)
            y[row] = rows[row][level];
        bands.fan.y[level] = y;
    }
    if (bands.has_pyramid)
        memcpy(bands.pyramid, rows + count, sizeof bands.pyramid);
    return bands;
}

double grid_level(const Grid *grid, const Bands *bands, size_t row, int level) {
    if (row < grid->time_count)
        return bands->fan.y[level][row];
    row -= grid->time_count;
    return bands->pyramid[row / BAND_BARS][row % BAND_BARS][level];
}
