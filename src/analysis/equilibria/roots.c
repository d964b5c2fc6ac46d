#include "roots.h"

#include "popdial/base/matrix.h"

#include <string.h>

/* As shares of a state's scale. */
static const double NUDGE = 1e-5;
static const double SETTLED = 1e-12;
static const double NEARLY_SETTLED = 1e-7; /* all that rounding allows at a double root */
static const double LONGEST_MOVE = 4;

/* A little on the diagonal lets a singular system step to the nearest of its solutions. */
static const double DAMPING = 1e-13;

enum { MOST_ITERATIONS = 60 };

typedef struct {
    const Law *law;
    const Totals *totals;
    size_t count; /* of the lanes that still search, which come first */
    size_t origin[LANES];
    const double *sizes;
    double *scale, *change, *jacobian; /* rows of lanes; the Jacobian is by units of scale */
} Search;

static void differentiate(const Search *search) {
    const Law *law = search->law;
    size_t bytes = search->count * sizeof(double);
    double level[LANES];
    totals_change(search->totals, law, search->count);
    for (int s = 0; s < law->states; s++)
        memcpy(ROW(search->change, s), ROW(law->result, s), bytes);
    for (int column = 0; column < law->states; column++) {
        double *state = ROW(law->state, column);
        double *scale = ROW(search->scale, column);
        memcpy(level, state, bytes);
        for (int side = 1; side >= -1; side -= 2) {
            for (size_t i = 0; i < search->count; i++) {
                scale[i] = fabs(level[i]) + 1e-3 * search->sizes[column];
                state[i] = level[i] + side * NUDGE * scale[i];
            }
            totals_change(search->totals, law, search->count);
            for (int row = 0; row < law->states; row++) {
                double *entry = ROW(search->jacobian, row * law->states + column);
                for (size_t i = 0; i < search->count; i++) {
                    double slope =
                        side * (ROW(law->result, row)[i] - ROW(search->change, row)[i]) / NUDGE;
                    entry[i] = side > 0          ? slope
                               : isfinite(slope) ? (entry[i] + slope) / 2
                                                 : entry[i];
                }
            }
        }
        memcpy(state, level, bytes);
    }
}

static double squares_of(const Search *search, size_t lane, int row) {
    const double *entries = ROW(search->jacobian, row * search->law->states) + lane;
    double squares = 0;
    for (int k = 0; k < search->law->states; k++)
        squares += *ROW(entries, k) * *ROW(entries, k);
    return squares;
}

/* The normal equations, with each equation scaled to length one; those whose squares are `least` or
 * less are left out. Returns the largest miss. */
static double set_up(const Search *search, size_t lane, double least, double *normal,
                     double *move) {
    int n = search->law->states;
    double miss = 0;
    memset(normal, 0, (size_t)n * (size_t)n * sizeof *normal);
    memset(move, 0, (size_t)n * sizeof *move);
    for (int row = 0; row < n; row++) {
        const double *entries = ROW(search->jacobian, row * n) + lane;
        double change = ROW(search->change, row)[lane];
        double squares = squares_of(search, lane, row);
        if (!isfinite(squares + change) || (squares == 0 && change != 0))
            return UNBOUNDED;
        for (int i = 0; i < n && squares > least; i++) {
            double weight = *ROW(entries, i) / squares;
            move[i] -= weight * change;
            for (int k = 0; k < n; k++)
                normal[i * n + k] += weight * *ROW(entries, k);
        }
        normal[row * n + row] += DAMPING;
        miss = squares > 0 && change * change > miss * squares ? change * change / squares : miss;
    }
    return sqrt(miss);
}

static bool is_singular(const Search *search, size_t lane) {
    int n = search->law->states;
    double normal[MAX_STAGES * MAX_STAGES];
    double probe[MAX_STAGES];
    double largest = 0;
    double strongest = 0;
    for (int row = 0; row < n; row++)
        strongest = fmax(strongest, squares_of(search, lane, row));
    set_up(search, lane, DAMPING * DAMPING * strongest, normal, probe);
    for (int i = 0; i < n; i++)
        probe[i] = cos(1 + i * i);
    matrix_solve(n, normal, probe);
    for (int i = 0; i < n; i++)
        largest = fmax(largest, fabs(probe[i]));
    return largest > 1e-2 / DAMPING;
}

static RootKind move_lane(const Search *search, size_t lane, bool last) {
    const Law *law = search->law;
    double normal[MAX_STAGES * MAX_STAGES];
    double move[MAX_STAGES];
    double miss = set_up(search, lane, 0, normal, move);
    double longest = 0;
    if (isinf(miss) || matrix_solve(law->states, normal, move) == 0)
        return ROOT_LOST;
    if (miss <= (last ? NEARLY_SETTLED : SETTLED))
        return is_singular(search, lane) ? ROOT_FLAT : ROOT_SIMPLE;
    for (int s = 0; s < law->states; s++) {
        move[s] *= ROW(search->scale, s)[lane];
        double share = fabs(move[s]) / (fabs(ROW(law->state, s)[lane]) + search->sizes[s]);
        longest = share > longest ? share : longest;
    }
    for (int s = 0; s < law->states; s++)
        ROW(law->state, s)[lane] += move[s] * (longest > LONGEST_MOVE ? LONGEST_MOVE / longest : 1);
    return last ? ROOT_LOST : ROOT_SOUGHT;
}

void roots_find(const Law *law, size_t count, const double *sizes, const Totals *totals, Job *job,
                RootKind *kinds) {
    Arena arena = {0};
    size_t states = (size_t)law->states;
    double *roots = lanes_new_rows(&arena, states);
    Search search = {.law = law,
                     .totals = totals,
                     .count = count,
                     .sizes = sizes,
                     .scale = lanes_new_rows(&arena, states),
                     .change = lanes_new_rows(&arena, states),
                     .jacobian = lanes_new_rows(&arena, states * states)};
    for (size_t i = 0; i < count; i++) {
        search.origin[i] = i;
        kinds[i] = ROOT_LOST;
    }
    for (int pass = 1; search.count > 0 && !job_cancelled(job); pass++) {
        size_t kept = 0;
        differentiate(&search);
        for (size_t i = 0; i < search.count; i++) {
            RootKind kind = move_lane(&search, i, pass == MOST_ITERATIONS);
            for (size_t s = 0; s < states; s++)
                *(kind == ROOT_SOUGHT ? &ROW(law->state, s)[kept]
                                      : &ROW(roots, s)[search.origin[i]]) = ROW(law->state, s)[i];
            if (kind == ROOT_SOUGHT)
                search.origin[kept++] = search.origin[i];
            else
                kinds[search.origin[i]] = kind;
        }
        search.count = kept;
    }
    memcpy(law->state, roots, states * LANES * sizeof *roots);
    arena_free(&arena);
}
