/* The band of a fitted curve is y ± t·√(gᵀΣg), with g its gradient in the fitted parameters. Runs
 * drawn from Σ would leave the curved ridge along which the parameters trade off. */
#include "fitted.h"

#include "popdial/analysis/spread.h"
#include "popdial/base/random.h"

#include <string.h>

static const double NUDGE = 1e-4;

/* The observations less the parameters that were estimated from them; at least 1. */
static size_t fit_freedom(const Scenario *scenario) {
    const Covariance *covariance = scenario->fitting.covariance;
    double freedom = 0;
    for (int i = 0; i < scenario->model->output_count; i++)
        freedom += (double)scenario_observed(scenario, i).count;
    for (int i = 0; i < covariance->count; i++)
        freedom -= covariance->matrix[i * covariance->count + i] > 0;
    return (size_t)fmax(1, freedom);
}

static void student_levels(size_t freedom, Levels t) {
    for (int level = BAND_MEDIAN; level < BAND_LEVELS; level++) {
        t[level] = student_quantile(BAND_SHARES[level], freedom);
        t[BAND_LEVELS - 1 - level] = -t[level];
    }
}

/* The scenario's own parameters, then a pair of runs either side of each fitted one. */
static double *nudged_runs(Arena *arena, const Scenario *scenario, double *widths) {
    const Covariance *covariance = scenario->fitting.covariance;
    size_t width = (size_t)scenario->model->param_count;
    size_t runs = 1 + 2 * (size_t)covariance->count;
    double *params = arena_new(arena, runs * width, sizeof *params);
    for (size_t run = 0; run < runs; run++)
        memcpy(params + run * width, scenario->params, width * sizeof *params);
    for (int i = 0; i < covariance->count; i++) {
        int index = covariance->params[i];
        double value = scenario->params[index];
        double error = sqrt(covariance->matrix[i * covariance->count + i]);
        if (!(error > 0) || value == OFF || spread_is_stated(scenario, index))
            continue;
        double step = NUDGE * fmax(fabs(value), 1e-3 * error);
        double *low = params + (size_t)(1 + 2 * i) * width + index;
        low[0] = param_clamp(&scenario->model->params[index], value - step);
        low[width] = param_clamp(&scenario->model->params[index], value + step);
        widths[i] = low[width] - low[0];
    }
    return params;
}

static double standard_error(const Covariance *covariance, const double *runs,
                             const double *widths) {
    int count = covariance->count;
    double gradient[MAX_PARAMS];
    double variance = 0;
    for (int i = 0; i < count; i++)
        gradient[i] = widths[i] > 0 ? (runs[2 + 2 * i] - runs[1 + 2 * i]) / widths[i] : 0;
    for (int i = 0; i < count; i++)
        for (int k = 0; k < count; k++)
            variance += gradient[i] * covariance->matrix[i * count + k] * gradient[k];
    return variance < 0 ? 0 : sqrt(variance);
}

/* Past half way down, a head count's band bends to stay above zero. */
static double above_zero(double centre, double level) {
    return centre > 0 && level < centre / 2 ? centre / 2 * exp(2 * level / centre - 1)
           : centre == 0                    ? fmax(level, 0)
                                            : level;
}

Bands curve_band(Arena *arena, const Grid *grid, const Bands *own, Job *job) {
    const Scenario *scenario = grid->scenario;
    const Covariance *covariance = scenario->fitting.covariance;
    size_t runs = 1 + 2 * (size_t)covariance->count;
    bool counted = scenario->model->age || scenario_output(scenario, grid->output)->counted;
    Arena scratch = {0};
    double widths[MAX_PARAMS] = {0};
    double *values = arena_new(&scratch, grid->row_count * runs, sizeof *values);
    Levels *rows = arena_new(&scratch, grid->row_count, sizeof *rows);
    Levels t;
    student_levels(fit_freedom(scenario), t);
    job_expect(job, (double)runs);
    grid_solve(grid, nudged_runs(&scratch, scenario, widths), runs, job, values, runs);

    for (size_t row = 0; row < grid->row_count; row++) {
        double error = standard_error(covariance, values + row * runs, widths);
        double centre = own ? grid_level(grid, own, row, BAND_MEDIAN) : values[row * runs];
        for (int level = 0; level < BAND_LEVELS; level++) {
            double spread = own ? grid_level(grid, own, row, level) - centre : 0;
            double edge = centre + copysign(hypot(spread, t[level] * error), t[level]);
            rows[row][level] = counted ? fmin(above_zero(centre, edge),
                                              level < BAND_MEDIAN ? centre + spread : UNBOUNDED)
                                       : edge;
            rows[row][level] = isnan(edge) ? MISSING : rows[row][level];
        }
    }
    Bands bands = grid_bands(arena, grid, rows);
    arena_free(&scratch);
    return bands;
}
