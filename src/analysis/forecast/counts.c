/* Observations as counts. */
#include "methods.h"

#include "popdial/analysis/residuals.h"

#include <stdlib.h>

enum { MOST_YEARS_AHEAD = 20 };

double median_of(double *values, size_t count) {
    qsort(values, count, sizeof *values, number_compare);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

bool counts_in_logs(Arena *arena, const Scenario *scenario, int output, Series *logs,
                    Error *error) {
    Series observed = scenario_observed(scenario, output);
    Series means = observations_means(arena, &observed);
    const char *name = output_title(arena, scenario_output(scenario, output));
    size_t first = means.count;
    double least = UNBOUNDED;
    /* They begin with the first that is above zero, after any that is below. */
    for (size_t i = means.count; i-- > 0 && means.value[i] >= 0;) {
        first = means.value[i] > 0 ? i : first;
        least = means.value[i] > 0 ? fmin(least, means.value[i]) : least;
    }
    if (means.count > 0 && means.value[means.count - 1] <= 0)
        return REFUSE(error, "the last count of %s is %s, so nothing can grow from it", name,
                      number_plain(means.value[means.count - 1]).text);
    if (means.count - first < 2)
        return REFUSE(error, "a forecast needs two counts of %s above zero, and has %zu", name,
                      means.count - first);
    double *values = arena_new(arena, means.count - first, sizeof *values);
    for (size_t i = first; i < means.count; i++)
        values[i - first] = log(fmax(means.value[i], least / 2));
    *logs = (Series){means.count - first, means.time + first, values};
    return true;
}

/* Until a model that has its own forecast is fitted, what it observes may be only a projection. */
bool counts_suffice(const Scenario *scenario, int output) {
    if (!bands_follow_fit(scenario) && model_param_with(scenario->model, PARAM_WANDER) != NOT_FOUND)
        return false;
    Arena arena = {0};
    Series logs;
    bool enough = counts_in_logs(&arena, scenario, output, &logs, &(Error){0});
    arena_free(&arena);
    return enough;
}

double counts_usual_interval(const Series *logs) {
    double *intervals = heap_new(logs->count, sizeof *intervals);
    for (size_t i = 1; i < logs->count; i++)
        intervals[i - 1] = logs->time[i] - logs->time[i - 1];
    double median = median_of(intervals, logs->count - 1);
    free(intervals);
    return median;
}

/* About a third of the span, or one interval, to a round time. */
double counts_horizon(const Scenario *scenario, int output) {
    Arena arena = {0};
    Series logs;
    double end = scenario->end;
    if (counts_in_logs(&arena, scenario, output, &logs, &(Error){0}) &&
        logs.time[logs.count - 1] >= end - scenario_tolerance(scenario)) {
        double ahead = fmax((end - logs.time[0]) / 3, counts_usual_interval(&logs));
        ahead = scenario_in_years(scenario) ? fmin(ahead, MOST_YEARS_AHEAD) : ahead;
        double spacing = number_round_step(ahead / 2);
        spacing = scenario->model->map || scenario_in_years(scenario) ? fmax(1, spacing) : spacing;
        end = number_tidy(ceil((end + ahead) / spacing - 1e-9) * spacing);
    }
    arena_free(&arena);
    return end;
}
