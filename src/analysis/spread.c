#include "popdial/analysis/spread.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/base/matrix.h"
#include "popdial/base/random.h"

#include <string.h>

bool spread_check_runs(double runs, Error *error) {
    if (runs > MAX_RUNS)
        return REFUSE(error, "the limit is %s runs", number_plain(MAX_RUNS).text);
    return (runs >= 2 && runs == floor(runs)) ||
           REFUSE(error, "the runs must be a whole number from 2 up");
}

bool spread_is_stated(const Scenario *scenario, int param) {
    Tuning tuning = scenario_tuning(scenario, param);
    return (!isnan(tuning.sd) || !isnan(tuning.between.low)) && scenario->params[param] != OFF &&
           !(scenario->model->params[param].flags & PARAM_SEED);
}

bool spread_is_own(const Scenario *scenario) {
    for (int i = 0; i < scenario->model->param_count; i++)
        if (spread_is_stated(scenario, i) && scenario_tuning(scenario, i).sd != 0)
            return true;
    return false;
}

static Uncertain normal_input(const Scenario *scenario, int index, double sd) {
    const Param *param = &scenario->model->params[index];
    double value = scenario->params[index];
    Range range = {param_clamp(param, -UNBOUNDED), param_clamp(param, UNBOUNDED)};
    return (Uncertain){
        index,
        sd,
        range,
        {normal_below((range.low - value) / sd), normal_below((range.high - value) / sd)},
        NOT_FOUND};
}

static int row_in_fit(const Covariance *covariance, int param) {
    for (int row = 0; covariance && row < covariance->count; row++)
        if (covariance->params[row] == param &&
            covariance->matrix[row * covariance->count + row] > 0)
            return row;
    return NOT_FOUND;
}

static void add_stated(Spread *spread, bool *any_own, bool *any_fitted) {
    const Scenario *scenario = spread->scenario;
    const Covariance *covariance = scenario->fitting.covariance;
    for (int i = 0; i < scenario->model->param_count; i++) {
        Tuning tuning = scenario_tuning(scenario, i);
        int row = row_in_fit(covariance, i);
        Uncertain *input = &spread->inputs[spread->count];
        bool own = spread_is_stated(scenario, i);
        *any_own |= own;
        if (scenario->params[i] == OFF || tuning.sd == 0 || !(own || row != NOT_FOUND))
            continue;
        if (!isnan(tuning.between.low)) {
            *input = (Uncertain){
                .param = i, .range = scenario_between(scenario, i), .fitted_as = NOT_FOUND};
        } else {
            *input = normal_input(scenario, i,
                                  own ? tuning.sd
                                      : sqrt(covariance->matrix[row * covariance->count + row]));
            input->fitted_as = own ? NOT_FOUND : row;
        }
        *any_fitted |= !own;
        spread->count++;
    }
}

/* A square root of the inputs' correlations, by eigenvectors since they may be singular. */
static const double *correlation_root(Arena *arena, const Spread *spread) {
    const Covariance *covariance = spread->scenario->fitting.covariance;
    int n = spread->count;
    double *matrix = arena_new(arena, (size_t)n * (size_t)n, sizeof *matrix);
    double *root = arena_new(arena, (size_t)n * (size_t)n, sizeof *root);
    double values[MAX_PARAMS];
    for (int i = 0; i < n * n; i++) {
        const Uncertain *a = &spread->inputs[i / n];
        const Uncertain *b = &spread->inputs[i % n];
        bool fitted = a->fitted_as != NOT_FOUND && b->fitted_as != NOT_FOUND;
        matrix[i] = fitted ? covariance->matrix[a->fitted_as * covariance->count + b->fitted_as] /
                                 a->sd / b->sd
                           : a == b;
    }
    matrix_eigen(n, matrix, values, root);
    for (int i = 0; i < n * n; i++)
        root[i] *= sqrt(fmax(0, values[i % n]));
    return root;
}

bool spread_new(Arena *arena, const Scenario *scenario, Spread *spread, Error *error) {
    bool own = false;
    bool fitted = false;
    *spread = (Spread){.scenario = scenario};
    add_stated(spread, &own, &fitted);
    spread->factor = fitted ? correlation_root(arena, spread) : NULL;
    spread->origin = !fitted ? "the scenario's own spread"
                     : own   ? "the scenario's spread and the fit's covariance"
                             : "the fit's covariance";
    spread->brief = fitted ? "fit's errors" : own ? "own spread" : "default spread";
    if (model_is_random(scenario->model)) {
        spread->inputs[spread->count++] =
            (Uncertain){.param = model_param_with(scenario->model, PARAM_SEED),
                        .range = {0, 1},
                        .fitted_as = NOT_FOUND};
        spread->origin = own ? "chance and the scenario's own spread" : "chance alone";
        spread->brief = own ? "chance, spread" : "chance";
        spread->factor = NULL;
        return true;
    }
    if (own || fitted)
        return true;
    for (int i = 0; i < scenario->model->param_count; i++) {
        const Param *param = &scenario->model->params[i];
        double value = scenario->params[i];
        if (sensitivity_includes(scenario, i) && !(param->flags & PARAM_INITIAL) && value != 0 &&
            value != OFF)
            spread->inputs[spread->count++] =
                normal_input(scenario, i, fabs(value) * DEFAULT_SPREAD_PERCENT / 100);
    }
    spread->what_if = true;
    spread->origin = arena_format(arena, "a default what-if spread (sd %d%%), not a forecast",
                                  DEFAULT_SPREAD_PERCENT);
    return spread->count > 0 || REFUSE(error, "nothing can vary, since every rate is zero; give a "
                                              "parameter an sd in a scenario file");
}

Spread spread_of_forecast(const Scenario *scenario) {
    const Model *model = scenario->model;
    Spread spread = {.scenario = scenario,
                     .origin = "uncertain births, deaths and migration",
                     .brief = "forecast"};
    for (int i = model_param_with(model, PARAM_WANDER); i < model->param_count; i++) {
        double sd = model->age->forecast_error(scenario->baseline, scenario->params, i);
        if (sd > 0)
            spread.inputs[spread.count++] = normal_input(scenario, i, sd);
    }
    return spread;
}

void spread_draw(const Spread *spread, const double *chances, double *params) {
    const Scenario *scenario = spread->scenario;
    int n = spread->count;
    double normals[MAX_PARAMS];
    memcpy(params, scenario->params, (size_t)scenario->model->param_count * sizeof *params);
    for (int i = 0; i < n && spread->factor; i++)
        normals[i] = normal_quantile(chances[i]);
    for (int i = 0; i < n; i++) {
        const Uncertain *input = &spread->inputs[i];
        double chance = chances[i];
        if (spread->factor) {
            double mixed = 0;
            for (int k = 0; k < n; k++)
                mixed += spread->factor[i * n + k] * normals[k];
            chance = normal_below(mixed);
        }
        Range part = input->sd > 0 ? input->shares : input->range;
        double drawn = part.low + chance * (part.high - part.low);
        if (input->sd > 0)
            drawn = scenario->params[input->param] + input->sd * normal_quantile(drawn);
        params[input->param] = number_clamp(drawn, input->range.low, input->range.high);
    }
}

/* A forecast's errors have streams of their own, so that a new parameter leaves a seed's numbers
 * alone. */
static uint64_t stream_of(const Model *model, int param) {
    bool error = model->params[param].flags & PARAM_WANDER;
    return (uint64_t)(error ? MAX_PARAMS + param - model_param_with(model, PARAM_WANDER) : param);
}

void spread_draw_run(const Spread *spread, uint64_t seed, size_t run, double *params) {
    double chances[MAX_PARAMS];
    for (int k = 0; k < spread->count; k++)
        chances[k] =
            random_uniform(seed, stream_of(spread->scenario->model, spread->inputs[k].param), run);
    spread_draw(spread, chances, params);
}
