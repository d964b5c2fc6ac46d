/* What the data say of each estimate, from the Jacobian at the minimum. */
#include "problem.h"

#include "popdial/base/matrix.h"

#include <string.h>

/* Along a direction whose eigenvalue is below this, with columns scaled to one, the cost is flat.
 */
static const double FLAT = 1e-9;
/* A parameter takes part in the flat directions if this much of it lies along them. */
static const double TAKES_PART = 1e-5;
/* Estimates trade off past this correlation, and one is not determined past this relative error. */
static const double TRADING = 0.99;
static const double VAGUE = 0.5;

/* The inverse of JᵀJ where it has one, and the projection onto the directions where it has none.
 * Both are for columns scaled to length one. */
typedef struct {
    double *inverse, *flat;
    int rank;
} Curvature;

static Curvature curvature_of(Arena *arena, int n, const double *products, const bool *included) {
    size_t cells = (size_t)n * (size_t)n;
    Curvature curvature = {arena_new(arena, cells, sizeof(double)),
                           arena_new(arena, cells, sizeof(double)), 0};
    double *matrix = arena_new(arena, cells, sizeof *matrix);
    double *vectors = arena_new(arena, cells, sizeof *vectors);
    double values[MAX_PARAMS];
    for (int i = 0; i < n * n; i++)
        matrix[i] = included[i / n] && included[i % n] ? products[i] : 0;
    matrix_eigen(n, matrix, values, vectors);
    for (int k = 0; k < n; k++) {
        bool flat = !(values[k] > FLAT);
        curvature.rank += !flat;
        for (int i = 0; i < n * n; i++) {
            double share = vectors[i / n * n + k] * vectors[i % n * n + k];
            if (flat)
                curvature.flat[i] += share;
            else
                curvature.inverse[i] += share / values[k];
        }
    }
    return curvature;
}

/* JᵀJ for columns scaled to length one. Returns how many points answer to any parameter. */
static size_t scaled_products(const Problem *problem, const double *jacobian, double *lengths,
                              double *products) {
    int n = problem->count;
    size_t m = problem->points;
    size_t informative = 0;
    for (size_t k = 0; k < m; k++) {
        bool moves = false;
        for (int i = 0; i < n * n; i++) {
            products[i] += jacobian[(size_t)(i / n) * m + k] * jacobian[(size_t)(i % n) * m + k];
            moves = moves || jacobian[(size_t)(i % n) * m + k] != 0;
        }
        informative += moves;
    }
    for (int i = 0; i < n; i++)
        lengths[i] = products[i * n + i] > 0 ? sqrt(products[i * n + i]) : 1;
    for (int i = 0; i < n * n; i++)
        products[i] /= lengths[i / n] * lengths[i % n];
    return informative;
}

static Estimate place(const Unknown *unknown, double x) {
    int side = x <= unknown->bounds.low ? -1 : x >= unknown->bounds.high;
    double value = unknown_to_value(unknown, x);
    return (Estimate){.param = unknown->param,
                      .value = side != 0 ? number_tidy(value) : value,
                      .error = MISSING,
                      .bound = unknown->scale == SCALE_RECIPROCAL ? -side : side};
}

static void find_trades(Fit *fit, const Curvature *all, const Curvature *inside) {
    int n = fit->count;
    for (int i = 0; i < n; i++) {
        Estimate *estimate = &fit->estimates[i];
        bool flat = all->flat[i * n + i] > TAKES_PART;
        estimate->undetermined = flat;
        for (int j = 0; j < n; j++) {
            double correlation = inside->inverse[i * n + j] /
                                 sqrt(inside->inverse[i * n + i] * inside->inverse[j * n + j]);
            bool interior = !estimate->bound && !fit->estimates[j].bound;
            bool together = flat ? all->flat[j * n + j] > TAKES_PART &&
                                       fabs(all->flat[i * n + j]) > TAKES_PART / 100
                                 : interior && fabs(correlation) > TRADING;
            estimate->trades_with |= (uint64_t)(i != j && together) << fit->estimates[j].param;
        }
    }
}

/* Along flat directions the run does not move, so they are left out. */
static const Covariance *covariance_of(Arena *arena, const Problem *problem, const Fit *fit,
                                       const double *inverse, const double *lengths,
                                       double variance) {
    int n = fit->count;
    Covariance *covariance = arena_new(arena, 1, sizeof *covariance);
    double *matrix = arena_new(arena, (size_t)n * (size_t)n, sizeof *matrix);
    double scales[MAX_PARAMS] = {0};
    for (int i = 0; i < n; i++) {
        double value = fit->estimates[i].value;
        covariance->params[covariance->count++] = fit->estimates[i].param;
        covariance->bounded |= (uint64_t)(fit->estimates[i].bound != 0) << fit->estimates[i].param;
        scales[i] = fit->estimates[i].bound
                        ? 0
                        : unknown_gradient(&problem->unknowns[i], value) / lengths[i];
    }
    covariance->matrix = matrix;
    covariance->search_failed = fit->search_failed;
    memcpy(covariance->at, fit->scenario.params, sizeof covariance->at);
    for (int i = 0; i < n * n; i++) {
        matrix[i] = variance * inverse[i] * scales[i / n] * scales[i % n];
        if (!isfinite(matrix[i]))
            return NULL;
    }
    return covariance;
}

/* On a plateau nothing answers to the parameters, which is no fault of the data. */
static bool has_failed(const Found *found, const Fit *fit) {
    bool flat = false;
    for (int i = 0; i < fit->count; i++)
        flat = flat || (fit->estimates[i].undetermined && !fit->estimates[i].bound);
    return !found->settled || !found->confirmed || (flat && found->explained < -1e-3);
}

void judge(Arena *arena, const Problem *problem, const Found *found, Fit *fit) {
    const Point *best = &found->best;
    int n = fit->count = problem->count;
    double *jacobian = arena_new(arena, problem->points * (size_t)n, sizeof *jacobian);
    double *products = arena_new(arena, (size_t)n * (size_t)n, sizeof *products);
    double lengths[MAX_PARAMS] = {0};
    bool everything[MAX_PARAMS] = {0};
    bool interior[MAX_PARAMS] = {0};
    problem_jacobian(problem, best, NULL, true, jacobian);
    size_t informative = scaled_products(problem, jacobian, lengths, products);
    for (int i = 0; i < n; i++) {
        fit->estimates[i] = place(&problem->unknowns[i], best->x[i]);
        fit->scenario.params[fit->estimates[i].param] = fit->estimates[i].value;
        everything[i] = true;
        interior[i] = fit->estimates[i].bound == 0;
    }
    Curvature all = curvature_of(arena, n, products, everything);
    Curvature inside = curvature_of(arena, n, products, interior);
    find_trades(fit, &all, &inside);
    fit->search_failed = has_failed(found, fit);
    double variance = informative > (size_t)inside.rank
                          ? 2 * best->cost / ((double)problem->points - inside.rank)
                          : MISSING;
    /* A failed search is remembered with the scenario, even if it gives no errors. */
    fit->scenario.fitting.covariance =
        covariance_of(arena, problem, fit, inside.inverse, lengths,
                      fit->search_failed && isnan(variance) ? 0 : variance);
    for (int i = 0; i < n; i++) {
        Estimate *estimate = &fit->estimates[i];
        bool capacity = problem->unknowns[i].scale != SCALE_PLAIN;
        estimate->undetermined |= capacity && estimate->bound > 0;
        if (estimate->bound || estimate->undetermined)
            continue;
        estimate->error = sqrt(variance * inside.inverse[i * n + i]) / lengths[i] *
                          fabs(unknown_gradient(&problem->unknowns[i], estimate->value));
        estimate->undetermined =
            estimate->error > VAGUE * fabs(estimate->value) &&
            (capacity || estimate->error > 1e-6 * problem->unknowns[i].typical);
    }
}
