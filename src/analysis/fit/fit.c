#include "popdial/analysis/fit.h"

#include "problem.h"

#include <stdlib.h>

/* Only for showing progress. */
enum { USUAL_ITERATIONS = 60 };

/* The work allowed to one adaptive run. A curve that some points can describe needs few steps for
 * each of them, so a run that needs more is a wild guess. */
enum { LEAST_TRIES = 2000, TRIES_A_POINT = 200, MOST_TRIES = 200000 };

/* A held parameter is named if freeing it leaves less than this share of the cost. */
static const double FAR_BETTER = 0.6;
enum { MOST_FREED = 6 };

int fit_find_param(const Model *model, const char *name, Error *error) {
    int index = model_find_param(model, name, error);
    unsigned flags = index == NOT_FOUND ? 0 : model->params[index].flags;
    if (flags & PARAM_PYRAMID) {
        error_set(error, ERROR_INPUT, "%s shapes only the pyramid, so it cannot be fitted", name);
        return NOT_FOUND;
    }
    if (flags & PARAM_SEED) {
        error_set(error, ERROR_INPUT, "the seed cannot be fitted");
        return NOT_FOUND;
    }
    return flags & PARAM_LINKED ? model->link.drives : index;
}

/* Returns whether the run reached every observation. */
static bool measure(const Problem *problem, const Scenario *scenario, Misfit *misfits) {
    bool reached = true;
    for (int i = 0; i < scenario->model->output_count; i++) {
        Series observed = scenario_observed(scenario, i);
        double *values = heap_new(observed.count + 1, sizeof *values);
        Solve request = {.scenario = scenario,
                         .times = observed.time,
                         .time_count = observed.count,
                         .most_tries = problem->most_tries,
                         .job = problem->job};
        bool solved = observed.count > 0 && solve_output(&request, i, values);
        misfits[i] = residuals_between(&observed, values);
        if (!solved || misfits[i].count < observed.count)
            misfits[i] = (Misfit){0, MISSING, MISSING};
        reached = reached && misfits[i].count == observed.count;
        free(values);
    }
    return reached;
}

static bool check_model(const Scenario *scenario, Error *error) {
    if (model_is_random(scenario->model))
        return REFUSE(
            error, "a random model cannot be fitted: each seed gives another path, so least "
                   "squares would fit the luck; put the means in place of the draws, and fit that");
    for (int output = 0; scenario->model->map && output < scenario->model->output_count; output++) {
        Series observed = scenario_observed(scenario, output);
        for (size_t i = 0; i < observed.count; i++)
            if (fabs(remainder(observed.time[i] - scenario->start, 1)) >
                scenario_tolerance(scenario))
                return REFUSE(error,
                              "the observation at %s falls between two generations, which come at "
                              "whole steps from %s",
                              number_time(observed.time[i]).text,
                              number_time(scenario->start).text);
    }
    return true;
}

static bool pose(Arena *arena, Problem *problem, Error *error) {
    if (!check_model(problem->scenario, error) || !residuals_check(problem->scenario, error) ||
        !objective_observations(arena, problem, error))
        return false;
    problem_set_unknowns(problem);
    problem->most_tries =
        (long)fmin(LEAST_TRIES + TRIES_A_POINT * (double)problem->points, MOST_TRIES);
    if (problem->count == 0)
        return REFUSE(error, "no parameter is free to fit; choose some");
    if (problem->points < (size_t)problem->count)
        return REFUSE(
            error,
            "there are fewer points (%zu) than free parameters (%d); free fewer, or add data",
            problem->points, problem->count);
    return true;
}

/* The cost once one more parameter is free, from where the fit ended. */
static double cost_if_freed(const Problem *problem, const Fit *fit, int param) {
    Scenario scenario = fit->scenario;
    Problem wider = *problem;
    Point point;
    scenario.fitting.free |= (uint64_t)1 << param;
    wider.scenario = &scenario;
    problem_set_unknowns(&wider);
    for (int i = 0; i < wider.count; i++)
        point.x[i] =
            unknown_from_value(&wider.unknowns[i], scenario.params[wider.unknowns[i].param]);
    descend(&wider, &point, fit->cost / 2);
    return point.cost;
}

/* Written equations come with values that were never meant for these data. */
static void try_freeing(Arena *arena, const Problem *problem, const Found *found, Fit *fit) {
    const Scenario *scenario = &fit->scenario;
    if (!scenario->model->definition || !scenario->fitting.covariance || fit->search_failed ||
        found->explained > 0.99 || problem->points < 2 * ((size_t)problem->count + 1))
        return;
    Covariance *covariance = arena_copy(arena, scenario->fitting.covariance, 1, sizeof *covariance);
    double least = FAR_BETTER * fit->cost;
    for (int i = 0, tried = 0; i < scenario->model->param_count && tried < MOST_FREED; i++) {
        if (scenario->fitting.free >> i & 1 || scenario->params[i] == 0)
            continue;
        double cost = cost_if_freed(problem, fit, i);
        tried++;
        if (cost < least) {
            least = cost;
            covariance->worth_freeing = i;
            covariance->freed_share = fmax(sqrt(cost / fit->cost), 1e-9);
        }
    }
    fit->scenario.fitting.covariance = covariance;
}

/* Returns whether the best run reaches every observation. */
static bool attempt(Arena *arena, Arena *scratch, const Problem *problem, Fit *fit) {
    *fit = (Fit){.scenario = *problem->scenario, .points = problem->points};
    job_expect(problem->job, USUAL_ITERATIONS * (problem->count + 1));
    Found found = search(scratch, problem);
    judge(arena, problem, &found, fit);
    fit->cost = found.best.cost;
    try_freeing(arena, problem, &found, fit);

    Problem fixed = *problem;
    Point present;
    fixed.count = 0;
    problem_evaluate(&fixed, &present, 1, arena_new(scratch, problem->points, sizeof(double)));
    fit->cost_before = present.cost;
    measure(problem, problem->scenario, fit->before);
    return isfinite(fit->cost) && measure(problem, &fit->scenario, fit->after);
}

bool fit_scenario(Arena *arena, const Scenario *scenario, Job *job, Fit *fit, Error *error) {
    Arena scratch = {0};
    Problem problem = {.scenario = scenario, .job = job};
    bool posed = pose(&scratch, &problem, error);
    bool reached = posed && attempt(arena, &scratch, &problem, fit);
    arena_free(&scratch);
    if (!posed || reached)
        return reached;
    return GIVE_UP(
        error,
        "the search failed: no values were found with which the run reaches the data; try %s",
        scenario->method->adaptive
            ? "other starting values, or the method rosenbrock if the equations are stiff"
            : "a smaller step");
}

bool fit_is_in_force(const Scenario *scenario) {
    const Covariance *covariance = scenario->fitting.covariance;
    for (int i = 0; covariance && i < scenario->model->param_count; i++)
        if (scenario->params[i] != covariance->at[i] &&
            !(scenario->model->params[i].flags & PARAM_PYRAMID))
            return false;
    return covariance != NULL;
}
