#include "problem.h"

#include <stdlib.h>
#include <string.h>

void problem_evaluate(const Problem *problem, Point *points, size_t count, double *residuals) {
    size_t width = (size_t)problem->scenario->model->param_count;
    double *params = heap_new(count * width, sizeof *params);
    for (size_t run = 0; run < count; run++) {
        memcpy(params + run * width, problem->scenario->params, width * sizeof *params);
        for (int i = 0; i < problem->count; i++)
            params[run * width + (size_t)problem->unknowns[i].param] =
                unknown_to_value(&problem->unknowns[i], points[run].x[i]);
    }
    problem->residuals(problem, params, count, residuals);
    for (size_t run = 0; run < count; run++) {
        points[run].cost = 0;
        for (size_t k = run * problem->points; k < (run + 1) * problem->points; k++)
            points[run].cost += residuals[k] * residuals[k] / 2;
    }
    free(params);
}

void problem_jacobian(const Problem *problem, const Point *at, const double *residuals,
                      bool precise, double *jacobian) {
    size_t count = (size_t)problem->count;
    size_t runs = precise ? 2 * count : count;
    Point *nudged = heap_new(2 * count, sizeof *nudged);
    double *moved = heap_new(runs * problem->points, sizeof *moved);
    for (size_t i = 0; i < count; i++) {
        Range bounds = problem->unknowns[i].bounds;
        double x = number_clamp(at->x[i], bounds.low, bounds.high);
        double step = (precise ? 1e-5 : 1e-7) * fmax(fabs(x), problem->unknowns[i].typical);
        step = x + step > bounds.high ? -step : step;
        nudged[i] = nudged[count + i] = *at;
        nudged[i].x[i] = number_clamp(x + step, bounds.low, bounds.high);
        nudged[count + i].x[i] = number_clamp(precise ? x - step : x, bounds.low, bounds.high);
    }
    problem_evaluate(problem, nudged, runs, moved);
    for (size_t i = 0; i < count; i++) {
        const double *from = precise ? moved + (count + i) * problem->points : residuals;
        double step = nudged[i].x[i] - nudged[count + i].x[i];
        for (size_t k = 0; k < problem->points; k++)
            jacobian[i * problem->points + k] =
                step != 0 ? (moved[i * problem->points + k] - from[k]) / step : 0;
    }
    free(moved);
    free(nudged);
}
