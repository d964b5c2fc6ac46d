#include "problem.h"

#include "popdial/analysis/reach.h"
#include "popdial/base/random.h"
#include "popdial/solve/changes.h"

#include <stdlib.h>

/* Minima whose costs differ by less than this share are the same one. */
static const double SAME_COST = 1e-6;

enum { GUESSES = 32, MOST_STARTS = 10, ENOUGH_AGREEING = 3, SEED = 1 };

/* A starting value comes from the data, a capacity from just above them, and the rest from the
 * scenario. */
static Point from_data(const Problem *problem) {
    const Scenario *scenario = problem->scenario;
    const Model *model = scenario->model;
    Point point = {0};
    for (int i = 0; i < problem->count; i++) {
        const Unknown *unknown = &problem->unknowns[i];
        double value = scenario->params[unknown->param];
        if (unknown->reciprocal)
            value = 1.5 * problem_size(scenario);
        value = changes_standing(scenario, unknown->param, value, scenario->start);
        for (int s = 0; s < model->output_count && model->differential; s++)
            if (model->outputs[s].initial == unknown->param && scenario->observed[s])
                value = series_at(scenario->observed[s], scenario->start);
        point.x[i] = unknown_from_value(unknown, value);
    }
    return point;
}

static Point as_it_stands(const Problem *problem, Point fallback) {
    for (int i = 0; i < problem->count; i++) {
        double value = problem->scenario->params[problem->unknowns[i].param];
        if (value != OFF)
            fallback.x[i] = unknown_from_value(&problem->unknowns[i], value);
    }
    return fallback;
}

/* Each guess tries one of three things for a parameter: anywhere on its slider, within ten times
 * its value, or a rate that suits the length of the run. */
static Point guess(const Problem *problem, Point near, uint64_t index) {
    const Scenario *scenario = problem->scenario;
    for (int i = 0; i < problem->count; i++) {
        const Unknown *unknown = &problem->unknowns[i];
        const Param *param = &scenario->model->params[unknown->param];
        double chance = random_uniform(SEED, (uint64_t)i, index);
        double factor = pow(10, 2 * chance - 1);
        Reach reach = reach_new(scenario, unknown->param);
        double value = unknown_to_value(unknown, near.x[i]) * factor;
        if (param->flags & PARAM_INITIAL)
            continue;
        if (unknown->reciprocal)
            value = problem_size(scenario) * sqrt(factor) * 2;
        else if (index % 3 == 0)
            value = reach_value(&reach, chance);
        else if (index % 3 == 1 && !(param->flags & PARAM_SIZED))
            value = (index % 4 == 0 ? -2 : 2) * factor / (scenario->end - scenario->start);
        near.x[i] = unknown_from_value(unknown, value);
    }
    return near;
}

static void rank_guesses(Arena *arena, const Problem *problem, Point near, Point *guesses) {
    double *residuals = arena_new(arena, problem->points * GUESSES, sizeof *residuals);
    for (uint64_t i = 0; i < GUESSES; i++)
        guesses[i] = guess(problem, near, i);
    problem_evaluate(problem, guesses, GUESSES, residuals);
    qsort(guesses, GUESSES, sizeof *guesses, number_compare);
}

Point search(Arena *arena, const Problem *problem) {
    Point *starts = arena_new(arena, 2 + GUESSES, sizeof *starts);
    Problem slopes = *problem;
    starts[1] = from_data(problem);
    starts[0] = as_it_stands(problem, starts[1]);
    rank_guesses(arena, problem, starts[1], starts + 2);
    if (objective_slopes(arena, &slopes))
        descend(&slopes, &starts[1]);
    Point best = {.cost = UNBOUNDED};
    int agreeing = 0;
    /* Perfect fits differ only by rounding. */
    double rounding =
        1e-10 *
        (problem->scenario->fitting.loss == LOSS_ABSOLUTE ? problem_size(problem->scenario) : 1);
    double negligible = rounding * rounding;
    for (int i = 0; i < MOST_STARTS && agreeing < ENOUGH_AGREEING && !job_cancelled(problem->job);
         i++) {
        descend(problem, &starts[i]);
        /* On a tie the earlier start wins, which is the one nearest to the user's own values. */
        if (starts[i].cost < best.cost * (1 - SAME_COST) - negligible) {
            best = starts[i];
            agreeing = 0;
        }
        agreeing += starts[i].cost <= best.cost * (1 + SAME_COST) + negligible;
    }
    return best;
}
