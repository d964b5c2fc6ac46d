/* Choosing the kind of band. */
#include "popdial/analysis/bands.h"

#include "fitted.h"

#include "popdial/analysis/forecast.h"
#include "popdial/analysis/spread.h"

static bool solve_ensemble(Arena *arena, const Scenario *scenario, BandsOptions options, Job *job,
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

static bool solve_curve(Arena *arena, const Grid *grid, BandsOptions options, Job *job,
                        Bands *bands, Error *error) {
    Scenario unfitted = *grid->scenario;
    Bands own = {0};
    bool mixed = spread_is_own(&unfitted);
    unfitted.fitting.covariance = NULL;
    if (mixed && !solve_ensemble(arena, &unfitted, options, job, &own, error))
        return false;
    *bands = curve_band(arena, grid, mixed ? &own : NULL, job);
    bands->kind = BAND_CURVE;
    bands->runs = own.runs;
    bands->wanted = own.wanted;
    bands->failed = own.failed;
    bands->origin = own.origin;
    return true;
}

bool bands_solve(Arena *arena, const Scenario *scenario, BandsOptions options, Job *job,
                 Bands *bands, Error *error) {
    if (options.forecast && !bands_check_forecast(scenario, options.outcome.output, error))
        return false;
    if (options.forecast && counts_suffice(scenario, options.outcome.output)) {
        *bands = forecast_band(arena, scenario, options.outcome);
        return true;
    }
    if (!bands_follow_fit(scenario))
        return solve_ensemble(arena, scenario, options, job, bands, error);
    Grid grid = grid_new(arena, scenario, options);
    return solve_curve(arena, &grid, options, job, bands, error);
}

double fan_at(const Fan *fan, int level, double time) {
    return series_at(&(Series){fan->count, fan->x, fan->y[level]}, time);
}
