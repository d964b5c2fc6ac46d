/* The band of a forecast from counts. */
#include "fitted.h"

#include "popdial/analysis/forecast.h"
#include "popdial/solve/past.h"

bool bands_check_forecast(const Scenario *scenario, int output, Error *error) {
    if (past_is_run_again(scenario))
        return REFUSE(error, "a run from a past year is another history, and has no forecast");
    if (!bands_follow_fit(scenario) && model_param_with(scenario->model, PARAM_WANDER) != NOT_FOUND)
        return true;
    Arena arena = {0};
    Series logs;
    bool enough = counts_in_logs(&arena, scenario, output, &logs, error);
    arena_free(&arena);
    return enough;
}

/* The last count, each stop of the cursor after it, and the time that was asked for. */
static Series forecast_times(Arena *arena, const Scenario *scenario, double last, double asked) {
    double *times = arena_new(arena, (size_t)((scenario->end - last) / stop_spacing(scenario)) + 5,
                              sizeof *times);
    size_t count = 1;
    for (times[0] = last; times[count - 1] < scenario->end; count++) {
        double next = stop_after(scenario, times[count - 1], 1);
        next = next > times[count - 1] ? next : scenario->end;
        times[count] = asked > times[count - 1] && asked < next ? asked : next;
    }
    return (Series){count, times, NULL};
}

Bands forecast_band(Arena *arena, const Scenario *scenario, Outcome outcome) {
    Series logs;
    counts_in_logs(arena, scenario, outcome.output, &logs, &(Error){0});
    double last = logs.time[logs.count - 1];
    Series times = forecast_times(arena, scenario, last, outcome.time);
    Levels *rows = arena_new(arena, times.count, sizeof *rows);
    forecast_levels(&logs, scenario_in_years(scenario), times.time, times.count, rows);
    Grid grid = {.times = arena_copy(arena, times.time, times.count, sizeof(double)),
                 .time_count = times.count,
                 .row_count = times.count};
    Bands bands = grid_bands(arena, &grid, rows);
    bands.kind = BAND_FORECAST;
    bands.record = forecast_record(&logs, scenario_in_years(scenario), scenario->end - last);
    bands.record.unit = scenario->about.unit;
    return bands;
}
