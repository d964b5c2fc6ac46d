/* Areas from their totals alone. */
#include "sums.h"

#include "popdial/analysis/forecast.h"
#include "popdial/document/areas.h"

static const double LARGEST_QUIET_SCALING = 0.05;

static AreaResult forecast_area(Arena *arena, const Series *counts, const char *unit, double time) {
    AreaResult result = area_without_result(NULL);
    Scenario scenario = scenario_new(model_for_series());
    Arena scratch = {0};
    Series logs;
    Error error;
    scenario.observed[0] = counts;
    scenario.about.unit = unit;
    scenario.start = -UNBOUNDED;
    scenario.end = UNBOUNDED;
    if (!counts_in_logs(&scratch, &scenario, 0, &logs, &error)) {
        result.fault = arena_text(arena, error.message);
    } else if (time < logs.time[0]) {
        result.fault =
            arena_format(arena, "its counts begin in %s", number_time(logs.time[0]).text);
    } else {
        double levels[BAND_LEVELS];
        forecast_levels(&logs, scenario_in_years(&scenario), &time, 1, &levels);
        result = (AreaResult){
            NULL,   NULL, false, levels[BAND_MEDIAN], levels[BAND_LOWEST], levels[BAND_HIGHEST],
            MISSING};
    }
    arena_free(&scratch);
    return result;
}

/* At the times at which every one of them was counted. */
static Series sum_of_parts(Arena *arena, const Areas *areas, const AreaResult *results,
                           double usual_time) {
    size_t first = 0;
    while (first < areas->count && !area_is_part(&areas->areas[first], &results[first], usual_time))
        first++;
    Series own = first < areas->count ? areas->areas[first].series : (Series){0};
    double *times = arena_new(arena, own.count, sizeof *times);
    double *sums = arena_new(arena, own.count, sizeof *sums);
    size_t count = 0;
    for (size_t row = 0; row < own.count; row++) {
        times[count] = own.time[row];
        sums[count] = 0;
        for (size_t i = 0; i < areas->count; i++)
            sums[count] += area_is_part(&areas->areas[i], &results[i], usual_time)
                               ? area_size(&areas->areas[i], own.time[row])
                               : 0;
        count += (size_t)!isnan(sums[count]);
    }
    return (Series){count, times, sums};
}

static bool add_up_to_whole(Arena *arena, const Areas *areas, double time, AreaResult *results,
                            Error *error) {
    double usual_time = areas_usual_time(areas);
    Series counts = sum_of_parts(arena, areas, results, usual_time);
    AreaResult whole = forecast_area(arena, &counts, areas->unit, time);
    double sum = 0;
    if (whole.fault)
        return REFUSE(error, "--add-up needs two times at which every area was counted");
    for (size_t i = 0; i < areas->count; i++)
        sum += area_is_part(&areas->areas[i], &results[i], usual_time) ? results[i].population : 0;
    for (size_t i = 0; i < areas->count; i++) {
        double factor = results[i].is_total ? whole.population / results[i].population
                        : area_is_part(&areas->areas[i], &results[i], usual_time)
                            ? whole.population / sum
                            : 1;
        if (fabs(factor - 1) > LARGEST_QUIET_SCALING)
            results[i].doubt =
                arena_format(arena, "scaled by %s to add up", number_rounded(factor, 2).text);
        results[i].population *= factor;
        results[i].low *= factor;
        results[i].high *= factor;
    }
    return true;
}

AreaResult *areas_forecast(Arena *arena, const Areas *areas, double time, bool add_up, Job *job,
                           Error *error) {
    AreaResult *results = arena_new(arena, areas->count, sizeof *results);
    const Area *total = areas_total(areas);
    job_expect(job, (double)areas->count);
    for (size_t i = 0; i < areas->count; i++) {
        const Area *area = &areas->areas[i];
        results[i] = area->fault ? area_without_result(area->fault)
                                 : forecast_area(arena, &area->series, areas->unit, time);
        results[i].is_total = area == total;
        job_advance(job, 1);
    }
    return !add_up || add_up_to_whole(arena, areas, time, results, error) ? results : NULL;
}
