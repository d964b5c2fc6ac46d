/* The forecast band lets growth itself wander, as a random walk whose pace is read off the data.
 * Over a time h the logarithm then strays with the variance pace·h³/3, on top of what the curve
 * already misses of the latest level and the latest growth. */
#include "fitted.h"

#include "popdial/analysis/residuals.h"

enum { WINDOWS = 6 };

/* The logarithms of the observations since the last one that has none. */
static Series usable_logs(Arena *arena, const Scenario *scenario, int output) {
    Series observed = scenario_observed(scenario, output);
    Series means = observations_means(arena, &observed);
    size_t first = means.count;
    while (first > 0 && means.value[first - 1] > 0)
        first--;
    double *logs = arena_new(arena, means.count - first, sizeof *logs);
    for (size_t i = first; i < means.count; i++)
        logs[i - first] = log(means.value[i]);
    return (Series){means.count - first, means.time + first, logs};
}

bool bands_check_forecast(const Scenario *scenario, int output, Error *error) {
    if (!scenario->fitting.covariance &&
        model_param_with(scenario->model, PARAM_WANDER) != NOT_FOUND)
        return true;
    Arena arena = {0};
    size_t times = usable_logs(&arena, scenario, output).count;
    arena_free(&arena);
    if (times <= WINDOWS)
        return REFUSE(
            error,
            "a forecast needs %s observed above zero at the latest %d times, and has it at %zu",
            scenario_output(scenario, output)->name, WINDOWS + 1, times);
    return scenario->fitting.covariance ||
           REFUSE(error, "a forecast needs a fit to the observations; add --fit");
}

typedef struct {
    double last;                    /* the time of the last observation */
    double level_miss, growth_miss; /* in logarithms */
    double pace;
    double scatter; /* of the log residuals */
} Wander;

static double log_scatter(const Run *run, int output, double since) {
    Series all = scenario_observed(&run->scenario, output);
    Series observed = series_within(&all, since, UNBOUNDED);
    double squares = 0;
    double count = 0;
    for (size_t i = 0; i < observed.count; i++) {
        double residual =
            log(run_value(run, (Outcome){output, observed.time[i]}) / observed.value[i]);
        squares += isfinite(residual) ? residual * residual : 0;
        count += isfinite(residual);
    }
    return sqrt(squares / fmin(count, (double)fit_freedom(&run->scenario)));
}

static Wander wander_of(Arena *arena, const Scenario *scenario, int output, Job *job) {
    Series logs = usable_logs(arena, scenario, output);
    Wander wander = {.last = logs.time[logs.count - 1]};
    double width = (wander.last - logs.time[0]) / WINDOWS;
    double growth = 0;
    for (int i = 0; i < WINDOWS; i++) {
        double from = logs.time[0] + i * width;
        double next = (series_at(&logs, from + width) - series_at(&logs, from)) / width;
        /* The means of a random walk over neighbouring windows differ by two thirds of its step. */
        wander.pace += i > 0 ? 1.5 * pow(next - growth, 2) / width / (WINDOWS - 1) : 0;
        growth = next;
    }
    Run run;
    if (!run_solve(arena, scenario, (RunOptions){1, false, wander.last - width}, job, &run))
        return wander;
    double latest = log(run_value(&run, (Outcome){output, wander.last}));
    double earlier = log(run_value(&run, (Outcome){output, wander.last - width}));
    wander.level_miss = latest - logs.value[logs.count - 1];
    wander.growth_miss = (latest - earlier) / width - growth;
    wander.scatter = log_scatter(&run, output, logs.time[0]);
    return wander;
}

Bands forecast_band(Arena *arena, const Grid *grid, Job *job) {
    const Scenario *scenario = grid->scenario;
    Arena scratch = {0};
    Wander wander = wander_of(&scratch, scenario, grid->output, job);
    double *curve = arena_new(&scratch, grid->row_count, sizeof *curve);
    Levels *rows = arena_new(&scratch, grid->row_count, sizeof *rows);
    Levels within;
    Levels beyond;
    student_levels(fit_freedom(scenario), within);
    student_levels(WINDOWS - 1, beyond);
    grid_solve(grid, scenario->params, 1, job, curve, 1);

    for (size_t row = 0; row < grid->time_count; row++) {
        double ahead = grid->times[row] - wander.last;
        double stray = sqrt(pow(wander.level_miss, 2) + pow(ahead * wander.growth_miss, 2) +
                            wander.pace * pow(fmax(ahead, 0), 3) / 3);
        for (int level = 0; level < BAND_LEVELS; level++) {
            double edge = curve[row] *
                          exp(ahead > 0 ? beyond[level] * stray : within[level] * wander.scatter);
            rows[row][level] = curve[row] >= 0 && isfinite(edge) ? edge : MISSING;
        }
    }
    Bands bands = grid_bands(arena, grid, rows);
    bands.has_pyramid = false;
    arena_free(&scratch);
    return bands;
}
