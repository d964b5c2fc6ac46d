#include "problem.h"

#include "popdial/analysis/residuals.h"
#include "popdial/solve/law.h"

#include <stdlib.h>

/* A run that fails or runs wild scores this many times the data's size: large, but finite, since
 * a NaN would use up the optimiser's whole budget. */
static const double FAILED_RESIDUAL = 1e6;

enum { MOST_SLOPES = 40 };

typedef struct {
    double time; /* first, for sorting */
    int output;
    double value;
} Observation;

typedef struct {
    Observation *observations; /* in order of time */
    double *times;             /* of each */
    double worst;
    bool first_output_only;
} Observations;

typedef struct {
    const Problem *problem;
    double *residuals;
} Scoring;

static double bounded(double residual, double worst) {
    return isnan(residual) ? worst : number_clamp(residual, -worst, worst);
}

static void score(const Sample *sample, void *context) {
    const Scoring *scoring = context;
    const Problem *problem = scoring->problem;
    const Observations *data = problem->data;
    const Observation *observation = &data->observations[sample->time_index];
    for (size_t lane = 0; lane < sample->count; lane++)
        scoring->residuals[(sample->first + lane) * problem->points + sample->time_index] = bounded(
            loss_residual(problem->scenario->fitting.loss,
                          ROW(sample->outputs, observation->output)[lane], observation->value),
            data->worst);
}

static void observation_residuals(const Problem *problem, const double *params, size_t runs,
                                  double *residuals) {
    const Observations *data = problem->data;
    Scoring scoring = {problem, NULL};
    scoring.residuals = residuals;
    solve(&(Solve){.scenario = problem->scenario,
                   .params = params,
                   .runs = runs,
                   .times = data->times,
                   .time_count = problem->points,
                   .first_output_only = data->first_output_only,
                   .most_tries = problem->most_tries,
                   .receive = score,
                   .context = &scoring,
                   .job = problem->job});
}

static bool check_observation(const Scenario *scenario, const Observation *observation,
                              Error *error) {
    Loss loss = scenario->fitting.loss;
    if (loss == LOSS_ABSOLUTE || observation->value > 0 ||
        (loss == LOSS_RELATIVE && observation->value < 0))
        return true;
    return REFUSE(error, "%s is %s at t = %s, where %s residuals are undefined; use absolute ones",
                  scenario->model->outputs[observation->output].name,
                  number_plain(observation->value).text, number_time(observation->time).text,
                  loss_name(loss));
}

static double level_cost(Loss loss, const Series *series) {
    double mean = 0;
    double cost = 0;
    for (size_t i = 0; i < series->count; i++)
        mean += series->value[i] / (double)series->count;
    for (size_t i = 0; i < series->count; i++)
        cost += pow(loss_residual(loss, mean, series->value[i]), 2) / 2;
    return cost;
}

bool objective_observations(Arena *arena, Problem *problem, Error *error) {
    const Scenario *scenario = problem->scenario;
    Observations *data = arena_new(arena, 1, sizeof *data);
    size_t count = 0;
    for (int output = 0; output < scenario->model->output_count; output++)
        count += scenario_observed(scenario, output).count;
    *data = (Observations){arena_new(arena, count, sizeof(Observation)),
                           arena_new(arena, count, sizeof(double)), FAILED_RESIDUAL,
                           count == scenario_observed(scenario, 0).count};
    problem->points = 0;
    for (int output = 0; output < scenario->model->output_count; output++) {
        Series series = scenario_observed(scenario, output);
        problem->level_cost += level_cost(scenario->fitting.loss, &series);
        for (size_t i = 0; i < series.count; i++) {
            Observation *observation = &data->observations[problem->points++];
            *observation = (Observation){series.time[i], output, series.value[i]};
            if (!check_observation(scenario, observation, error))
                return false;
            if (scenario->fitting.loss == LOSS_ABSOLUTE)
                data->worst = fmax(data->worst, FAILED_RESIDUAL * fabs(series.value[i]));
        }
    }
    qsort(data->observations, count, sizeof(Observation), number_compare);
    for (size_t i = 0; i < count; i++)
        data->times[i] = data->observations[i].time;
    problem->data = data;
    problem->residuals = observation_residuals;
    return true;
}

/* Midpoints between observations, with the states and their slopes there. */
typedef struct {
    size_t count;
    double times[MOST_SLOPES];
    double states[MOST_SLOPES * MAX_OUTPUTS], slopes[MOST_SLOPES * MAX_OUTPUTS];
    double scale[MAX_OUTPUTS];
} Slopes;

static void slope_residuals(const Problem *problem, const double *params, size_t runs,
                            double *residuals) {
    const Slopes *data = problem->data;
    const Model *model = problem->scenario->model;
    size_t outputs = (size_t)model_state_count(model);
    law_slopes(model, params, runs, data->times, data->states, data->count, residuals);
    for (size_t k = 0; k < runs * problem->points; k++)
        residuals[k] =
            bounded((residuals[k] - data->slopes[k % problem->points]) / data->scale[k % outputs],
                    FAILED_RESIDUAL);
}

/* Needs no solving, so it has none of the false minima that a run's swings make. */
bool objective_slopes(Arena *arena, Problem *problem) {
    const Scenario *scenario = problem->scenario;
    size_t outputs = (size_t)model_state_count(scenario->model);
    Series first = scenario_observed(scenario, 0);
    Series lead = observations_means(arena, &first);
    if (lead.count < 3 || !scenario->model->differential || model_has_delays(scenario->model))
        return false;
    for (size_t s = 0; s < outputs; s++)
        if (scenario_observed(scenario, (int)s).count < 3)
            return false;
    Slopes *data = arena_new(arena, 1, sizeof *data);
    size_t stride = (lead.count - 2) / MOST_SLOPES + 1;
    for (size_t i = 0; i + stride < lead.count; i += stride, data->count++) {
        double from = lead.time[i];
        double to = lead.time[i + stride];
        data->times[data->count] = (from + to) / 2;
        for (size_t s = 0; s < outputs; s++) {
            double before = series_at(scenario->observed[s], from);
            double after = series_at(scenario->observed[s], to);
            data->states[data->count * outputs + s] = (before + after) / 2;
            data->slopes[data->count * outputs + s] = (after - before) / (to - from);
            data->scale[s] = fmax(data->scale[s], fabs(after - before) / (to - from) + 1e-100);
        }
    }
    problem->points = data->count * outputs;
    problem->data = data;
    problem->residuals = slope_residuals;
    return problem->points >= (size_t)problem->count;
}
