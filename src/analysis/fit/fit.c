#include "popdial/analysis/fit.h"

#include "problem.h"

/* Only for showing progress. */
enum { USUAL_ITERATIONS = 60 };

int fit_find_param(const Model *model, const char *name, Error *error) {
    int index = model_find_param(model, name, error);
    unsigned flags = index == NOT_FOUND ? 0 : model->params[index].flags;
    if (flags & PARAM_PYRAMID) {
        error_set(error, ERROR_INPUT, "%s shapes only the pyramid, so it cannot be fitted", name);
        return NOT_FOUND;
    }
    return flags & PARAM_LINKED ? model->link.drives : index;
}

/* Returns whether the run reached every observation. */
static bool measure(const Scenario *scenario, Job *job, Misfit *misfits) {
    Arena arena = {0};
    Run run;
    bool reached = run_solve(&arena, scenario, (RunOptions){1, false, MISSING}, job, &run);
    for (int i = 0; i < scenario->model->output_count && reached; i++) {
        misfits[i] = residuals_misfit(&run, i);
        if (misfits[i].count < scenario_observed(scenario, i).count)
            misfits[i] = (Misfit){0, MISSING, MISSING};
        reached = misfits[i].count == scenario_observed(scenario, i).count;
    }
    arena_free(&arena);
    return reached;
}

static bool pose(Arena *arena, Problem *problem, Error *error) {
    if (!residuals_check(problem->scenario, error) ||
        !objective_observations(arena, problem, error))
        return false;
    problem_set_unknowns(problem);
    if (problem->count == 0)
        return REFUSE(error, "no parameter is free to fit; choose some");
    if (problem->points < (size_t)problem->count)
        return REFUSE(
            error,
            "there are fewer points (%zu) than free parameters (%d); free fewer, or add data",
            problem->points, problem->count);
    return true;
}

bool fit_scenario(Arena *arena, const Scenario *scenario, Job *job, Fit *fit, Error *error) {
    Arena scratch = {0};
    Problem problem = {.scenario = scenario, .job = job};
    bool posed = pose(&scratch, &problem, error);
    if (posed) {
        *fit = (Fit){.scenario = *scenario, .points = problem.points};
        job_expect(job, USUAL_ITERATIONS * (problem.count + 1));
        Point best = search(&scratch, &problem);
        judge(arena, &problem, &best, fit);
        fit->cost = best.cost;
        Problem fixed = problem;
        Point present;
        fixed.count = 0;
        problem_evaluate(&fixed, &present, 1, arena_new(&scratch, problem.points, sizeof(double)));
        fit->cost_before = present.cost;
    }
    arena_free(&scratch);
    if (!posed)
        return false;
    for (int i = 0; i < fit->count; i++)
        fit->scenario.params[fit->estimates[i].param] = fit->estimates[i].value;
    measure(scenario, job, fit->before);
    return (isfinite(fit->cost) && measure(&fit->scenario, job, fit->after)) ||
           GIVE_UP(error,
                   "no values were found with which the run reaches the data; try a smaller step");
}
