/* Levenberg-Marquardt, by MINPACK, which has no bounds. An unknown is clamped before the model
 * sees it, and one that is pressed against a bound is given no derivative, which holds it there.
 * A fresh round then starts from the clamped point, and lets go of any that want to come back. */
#include "problem.h"

#include <cminpack.h>
#include <stdlib.h>
#include <string.h>

static const double TOLERANCE = 1e-11;

/* Each unknown gets one more row, with no residual and this share of its column as derivative.
 * That moves no minimum, but stops steps from wandering along directions in which the cost is flat.
 */
static const double DAMPING = 1e-5;

/* A last round that lowers the cost by more than this share has not reached a minimum. */
static const double STILL_FALLING = 1e-3;

enum { MOST_ROUNDS = 8, EVALUATIONS_PER_ROUND = 60, SPENT_ITS_BUDGET = 5 };

static void hold_at_bounds(const Problem *problem, const double *x, const double *residuals,
                           double *jacobian) {
    for (int i = 0; i < problem->count; i++) {
        Range bounds = problem->unknowns[i].bounds;
        double *column = jacobian + (size_t)i * problem->points;
        double gradient = 0;
        for (size_t k = 0; k < problem->points; k++)
            gradient += column[k] * residuals[k];
        if (x[i] < bounds.low || x[i] > bounds.high || (x[i] == bounds.low && gradient > 0) ||
            (x[i] == bounds.high && gradient < 0))
            memset(column, 0, problem->points * sizeof *column);
    }
}

/* Spreads the columns out to `stride` rows. */
static void add_damping(const Problem *problem, double *jacobian, size_t stride) {
    for (size_t i = (size_t)problem->count; i-- > 0;) {
        double *column = memmove(jacobian + i * stride, jacobian + i * problem->points,
                                 problem->points * sizeof *column);
        memset(column + problem->points, 0, (stride - problem->points) * sizeof *column);
        column[problem->points + i] = DAMPING * enorm((int)problem->points, column);
    }
}

static int evaluate(void *context, UNUSED int points, int count, const double *x, double *residuals,
                    double *jacobian, int stride, int wanted) {
    const Problem *problem = context;
    Point point;
    memcpy(point.x, x, (size_t)count * sizeof *x);
    if (wanted == 1) {
        problem_evaluate(problem, &point, 1, residuals);
        memset(residuals + problem->points, 0, (size_t)count * sizeof *residuals);
    } else {
        problem_jacobian(problem, &point, residuals, false, jacobian);
        hold_at_bounds(problem, x, residuals, jacobian);
        add_damping(problem, jacobian, (size_t)stride);
    }
    return job_cancelled(problem->job) ? -1 : 0;
}

/* Returns whether another round could do better. */
static bool round_of_descent(const Problem *problem, Point *point, double *work) {
    int m = (int)problem->points + problem->count;
    int n = problem->count;
    double *residuals = work;
    double *spare = work + m;
    double *jacobian = spare + m;
    double scratch[5][MAX_PARAMS];
    int pivots[MAX_PARAMS];
    int evaluations = 0;
    int jacobians = 0;
    int outcome =
        lmder(evaluate, (void *)problem, m, n, point->x, residuals, jacobian, m, TOLERANCE,
              TOLERANCE, 0, EVALUATIONS_PER_ROUND, scratch[0], 1, 1, 0, &evaluations, &jacobians,
              pivots, scratch[1], scratch[2], scratch[3], scratch[4], spare);
    bool unfinished = outcome == SPENT_ITS_BUDGET;
    for (int i = 0; i < n; i++) {
        double x = number_clamp(point->x[i], problem->unknowns[i].bounds.low,
                                problem->unknowns[i].bounds.high);
        unfinished = unfinished || x != point->x[i];
        point->x[i] = x;
    }
    double norm = enorm(m, residuals);
    point->cost = norm * norm / 2;
    return unfinished && outcome > 0;
}

bool descend(const Problem *problem, Point *point, double hopeless) {
    double *work = heap_new(
        (problem->points + (size_t)problem->count) * (size_t)(problem->count + 2), sizeof *work);
    double before = UNBOUNDED;
    bool settled = true;
    for (int round = 1; round_of_descent(problem, point, work); round++) {
        if (point->cost > before * (1 - 1e-9) || round == MOST_ROUNDS || point->cost > hopeless) {
            settled = point->cost > before * (1 - STILL_FALLING);
            break;
        }
        before = point->cost;
    }
    free(work);
    return settled;
}
