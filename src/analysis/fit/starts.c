#include "problem.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/reach.h"
#include "popdial/base/random.h"

#include <stdlib.h>

/* Minima whose costs differ by less than this share are the same one. */
static const double SAME_COST = 1e-6;
/* Along a nearly level valley, descents stop this far apart. */
static const double SAME_VALLEY = 1e-3;
/* Bounds further apart than this many times a natural size say nothing of where to look. */
static const double WIDE_BOUNDS = 100;

/* A minimum that accounts for less of the data than this is doubted, and the search goes on. */
static const double CONVINCING = 0.5;
/* One that accounts for this much leaves little for half of the starts to find. */
static const double NEARLY_ALL = 0.99;
/* A descent that crawls at this many times a convincing cost is not followed. */
static const double HOPELESS = 10;

enum { GUESSES = 64, MOST_STARTS = 12, ENOUGH_AGREEING = 3, FEW_POINTS = 1000, SEED = 1 };

/* A starting value comes from the data, a capacity from just above them. The rest come from the
 * scenario; but the user's own equations may have been written with no thought of the data's size.
 */
static Point from_data(const Problem *problem) {
    const Scenario *scenario = problem->scenario;
    const Model *model = scenario->model;
    Point point = {0};
    for (int i = 0; i < problem->count; i++) {
        const Unknown *unknown = &problem->unknowns[i];
        double value = scenario->params[unknown->param];
        if (unknown->scale != SCALE_PLAIN)
            value = 1.5 * problem_size(scenario);
        else if (scenario->model->definition && !isnan(unknown->natural))
            value = copysign(unknown->natural, value);
        value = dial_standing(scenario, unknown->param, value, scenario->start);
        for (int s = 0; s < model->output_count && !model->age; s++)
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

/* Guesses are ranked as they stand, which favours tame ones, so one start is bold. */
static Point amid_bounds(const Problem *problem, Point fallback, bool *differs) {
    for (int i = 0; i < problem->count; i++) {
        Range bounds = problem->unknowns[i].bounds;
        if (problem->unknowns[i].scale == SCALE_PLAIN &&
            bounds.high - bounds.low < WIDE_BOUNDS * problem->unknowns[i].natural) {
            fallback.x[i] = bounds.low / 2 + bounds.high / 2;
            *differs = true;
        }
    }
    return fallback;
}

static bool is_observed_start(const Scenario *scenario, int param) {
    for (int s = 0; s < scenario->model->output_count && !scenario->model->age; s++)
        if (scenario->model->outputs[s].initial == param && scenario->observed[s])
            return true;
    return false;
}

/* Most guesses lie within twenty times the size that suits the data, a few with either sign. The
 * rest lie anywhere on the parameter's slider, or within twenty times the value that it has. */
static double guess_value(const Scenario *scenario, const Unknown *unknown, double near,
                          uint64_t index) {
    double chance = random_uniform(SEED, (uint64_t)unknown->param, index);
    double factor = pow(20, 2 * chance - 1);
    bool flipped =
        index % 8 >= 5 && random_uniform(SEED + 1, (uint64_t)unknown->param, index) < 0.5;
    if (unknown->scale != SCALE_PLAIN)
        return problem_size(scenario) * sqrt(factor) * 2;
    if (index % 4 == 0) {
        Reach reach = reach_new(scenario, unknown->param);
        return reach_value(&reach, chance);
    }
    if (index % 8 == 1 || isnan(unknown->natural))
        return near * factor;
    return copysign(unknown->natural * factor, flipped ? -near : near);
}

static Point guess(const Problem *problem, Point near, uint64_t index) {
    for (int i = 0; i < problem->count; i++) {
        const Unknown *unknown = &problem->unknowns[i];
        double value = unknown_to_value(unknown, near.x[i]);
        if (!is_observed_start(problem->scenario, unknown->param))
            near.x[i] =
                unknown_from_value(unknown, guess_value(problem->scenario, unknown, value, index));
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

static bool is_cheap(const Problem *problem) {
    return model_has_closed_form(problem->scenario->model) && problem->points <= FEW_POINTS;
}

/* At least MOST_STARTS of them, in the order in which to try them. */
static Point *plan_starts(Arena *arena, const Problem *problem) {
    Point *starts = arena_new(arena, 3 + GUESSES, sizeof *starts);
    Problem slopes = *problem;
    bool bold = false;
    starts[1] = from_data(problem);
    starts[0] = as_it_stands(problem, starts[1]);
    if (is_cheap(problem))
        starts[2] = amid_bounds(problem, starts[1], &bold);
    rank_guesses(arena, problem, starts[1], starts + (bold ? 3 : 2));
    if (objective_slopes(arena, &slopes))
        descend(&slopes, &starts[1], UNBOUNDED);
    return starts;
}

static bool is_on_a_bound(const Problem *problem, const Point *point) {
    for (int i = 0; i < problem->count; i++)
        if (point->x[i] <= problem->unknowns[i].bounds.low ||
            point->x[i] >= problem->unknowns[i].bounds.high)
            return true;
    return false;
}

Found search(Arena *arena, const Problem *problem) {
    Point *starts = plan_starts(arena, problem);
    Found found = {.best = {.cost = UNBOUNDED}};
    int agreeing = 0;
    /* Perfect fits differ only by rounding. */
    double rounding =
        1e-10 *
        (problem->scenario->fitting.loss == LOSS_ABSOLUTE ? problem_size(problem->scenario) : 1);
    double negligible = rounding * rounding;
    for (int i = 0; i < MOST_STARTS && !job_cancelled(problem->job); i++) {
        bool settled =
            descend(problem, &starts[i],
                    found.explained > CONVINCING ? HOPELESS * found.best.cost : UNBOUNDED);
        /* On a tie the earlier start wins, which is the one nearest to the user's own values. */
        if (starts[i].cost < found.best.cost * (1 - SAME_COST) - negligible) {
            found = (Found){.best = starts[i], .settled = settled};
            agreeing = 0;
        }
        agreeing += starts[i].cost <= found.best.cost * (1 + SAME_COST) + negligible;
        found.explained =
            found.best.cost > negligible ? 1 - found.best.cost / problem->level_cost : 1;
        /* Many starts may agree on a false minimum in a corner of the bounds. */
        bool cornered = is_cheap(problem) && is_on_a_bound(problem, &found.best);
        bool enough = agreeing >= ENOUGH_AGREEING ||
                      (found.explained > NEARLY_ALL && i + 1 >= MOST_STARTS / 2);
        if (enough && found.explained > CONVINCING && !cornered)
            break;
    }
    int alike = 0;
    for (int i = 0; i < MOST_STARTS; i++)
        alike += starts[i].cost <= found.best.cost * (1 + SAME_VALLEY);
    found.confirmed = found.explained > CONVINCING || alike > 1;
    return found;
}
