#include "popdial/analysis/fit.h"

#include "popdial/analysis/residuals.h"

/* The least that matters, as shares of the level. */
static const double LEAST_TURN = 0.02;
static const double LEAST_MISS = 0.03;
static const double LEAST_OPPOSED = 0.01;
/* In units of the data's scatter. A turn is the best of many points, so it must stand out more. */
static const double TURN_SCATTERS = 5;
static const double MISS_SCATTERS = 3;
/* Where a series has dwindled, a miss is measured against this share of its largest value. */
static const double LOWEST_LEVEL = 0.2;
enum { TREND_WINDOWS = 6 };

/* How far the values rise to their extreme and then fall from it, whichever is less. */
static double turn_depth(const Series *series, int sign, double *time) {
    size_t top = 0;
    for (size_t i = 1; i < series->count; i++)
        top = sign * series->value[i] > sign * series->value[top] ? i : top;
    *time = series->time[top];
    return fmin(sign * (series->value[top] - series->value[0]),
                sign * (series->value[top] - series->value[series->count - 1]));
}

static void find_missed_turn(const Series *data, const Series *curve, double scatter,
                             Suitability *found) {
    double size = observations_size(data);
    double deepest = fmax(LEAST_TURN * size, TURN_SCATTERS * scatter);
    for (int sign = -1; sign <= 1; sign += 2) {
        double time = 0;
        double depth = turn_depth(data, sign, &time);
        if (depth > deepest && turn_depth(curve, sign, &(double){0}) <= 1e-9 * size) {
            found->missed_turn = sign;
            found->turn_time = time;
            deepest = depth;
        }
    }
}

static void find_misses(const Series *data, const Series *curve, double scatter,
                        Suitability *found) {
    size_t last = data->count - 1;
    size_t from = last - 1;
    double window = (data->time[last] - data->time[0]) / TREND_WINDOWS;
    while (from > 0 && data->time[last] - data->time[from - 1] <= window)
        from--;
    found->last_time = data->time[last];
    found->last_observed = data->value[last];
    found->last_modelled = curve->value[last];
    found->trend_from = data->time[from];
    found->observed_change = data->value[last] - data->value[from];
    found->modelled_change = curve->value[last] - curve->value[from];

    double level = fmax(fabs(data->value[last]), LOWEST_LEVEL * observations_size(data));
    bool opposed = found->observed_change * found->modelled_change < 0;
    found->misses_level = fabs(found->last_modelled - found->last_observed) >
                          fmax(LEAST_MISS * level, MISS_SCATTERS * scatter);
    /* A change may be off by twice the miss that a level may, once at each end. */
    found->misses_trend =
        fabs(found->modelled_change - found->observed_change) >
        fmax(2 * (opposed ? LEAST_OPPOSED : LEAST_MISS) * level, sqrt(2) * MISS_SCATTERS * scatter);
}

Suitability suitability_of(const Run *run, int output) {
    Suitability found = {0};
    Arena arena = {0};
    Series observed = scenario_observed(&run->scenario, output);
    Series data = observations_means(&arena, &observed);
    double *modelled = arena_new(&arena, data.count, sizeof *modelled);
    for (size_t i = 0; i < data.count; i++)
        modelled[i] = run_value(run, (Outcome){output, data.time[i]});
    if (data.count >= 3 && !isnan(modelled[data.count - 1])) {
        Series curve = {data.count, data.time, modelled};
        double scatter = observations_scatter(&arena, &data);
        find_missed_turn(&data, &curve, scatter, &found);
        find_misses(&data, &curve, scatter, &found);
    }
    arena_free(&arena);
    return found;
}
