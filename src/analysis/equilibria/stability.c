/* With delays, the state is a stretch of the past. A map's is its last generations. An equation's
 * is followed at Chebyshev points, whose matrix has the rightmost roots of the characteristic
 * equation (Breda, Maset and Vermiglio 2005). */
#include "stability.h"

#include "popdial/base/matrix.h"
#include "popdial/model/formulas.h"

static const double NUDGE = 1e-5;
static const double LEVEL = 1e-7; /* of the fastest rate: what counts as neither growth nor decay */

enum { FEWEST_NODES = 16, MOST_ROWS = 320 };

typedef struct {
    const Law *law;
    const Totals *totals;
    double aside; /* the eigenvalue that each total is given */
    int size;
    double *derivatives; /* a column of states for each state, and then for each lag */
    double *delays;
    double longest;
} Linear;

/* Central differences, or one-sided where the law is undefined on the other side. */
static void differentiate(const Linear *linear, const double *state, const double *sizes) {
    const Law *law = linear->law;
    int inputs = law->states + law->lags;
    double nudges[MAX_STAGES + MAX_EQUATIONS] = {0};
    for (int s = 0; s < law->states; s++)
        for (int lane = 0; lane <= 2 * inputs; lane++)
            ROW(law->state, s)[lane] = state[s];
    law_hold_lags(law, 2 * (size_t)inputs + 1);
    for (int i = 0; i < inputs; i++) {
        int s = i < law->states ? i : formulas_lag_state(law->model->formulas, i - law->states);
        double *row = i < law->states ? ROW(law->state, i) : ROW(law->lagged, i - law->states);
        nudges[i] = NUDGE * fmax(fabs(state[s]), 1e-3 * sizes[s]);
        row[2 * i + 1] += nudges[i];
        row[2 * i + 2] -= nudges[i];
    }
    law_apply(law, 2 * (size_t)inputs + 1);
    for (int i = 0; i < inputs * law->states; i++) {
        int input = i / law->states;
        const double *row = ROW(law->result, i % law->states);
        double below = row[2 * input + 2];
        linear->derivatives[i] = isfinite(below)
                                     ? (row[2 * input + 1] - below) / (2 * nudges[input])
                                     : (row[2 * input + 1] - row[0]) / nudges[input];
    }
}

static double node_at(const Linear *linear, int node, int last) {
    return linear->longest * (cos(acos(-1) * node / last) - 1) / 2;
}

static double node_weight(int node, int last) {
    return (node % 2 == 0 ? 1 : -1) * (node == 0 || node == last ? 0.5 : 1);
}

/* The share of a node in the value one delay ago. */
static double share_of_node(const Linear *linear, int node, int last, double delay) {
    if (linear->law->model->map)
        return node == (int)ceil(delay - 0.5);
    double sum = 0;
    for (int i = 0; i <= last && last > 0; i++) {
        if (node_at(linear, i, last) == -delay)
            return i == node;
        sum += node_weight(i, last) / (-delay - node_at(linear, i, last));
    }
    return last == 0 ? 1 : node_weight(node, last) / (-delay - node_at(linear, node, last)) / sum;
}

/* The rows that carry the past along. */
static void add_past(const Linear *linear, int last, double *matrix) {
    int states = linear->law->states;
    for (int row = states; row < linear->size; row++) {
        double *entries = matrix + row * linear->size + row % states;
        int own = row / states;
        if (linear->law->model->map)
            entries[(own - 1) * states] = 1;
        for (int node = 0; node <= last && !linear->law->model->map; node++) {
            if (node == own)
                continue;
            entries[node * states] = node_weight(node, last) / node_weight(own, last) /
                                     (node_at(linear, own, last) - node_at(linear, node, last));
            entries[own * states] -= entries[node * states];
        }
    }
}

static double *assemble(Arena *arena, const Linear *linear, int last) {
    const Law *law = linear->law;
    double *matrix = arena_new(arena, (size_t)linear->size * (size_t)linear->size, sizeof *matrix);
    for (int row = 0; row < law->states; row++) {
        double *entries = matrix + row * linear->size;
        for (int s = 0; s < law->states; s++)
            entries[s] = linear->derivatives[s * law->states + row];
        for (int lag = 0; lag < law->lags; lag++)
            for (int node = 0; node <= last; node++)
                entries[node * law->states + formulas_lag_state(law->model->formulas, lag)] +=
                    linear->derivatives[(law->states + lag) * law->states + row] *
                    share_of_node(linear, node, last, *ROW(linear->delays, lag));
    }
    add_past(linear, last, matrix);
    return matrix;
}

/* No root that grows can swing faster than the largest eigenvalue of the couplings' sizes: those of
 * the lags, and those between different states. */
static double fastest_swing(const Linear *linear) {
    const Law *law = linear->law;
    double sizes[MAX_EQUATIONS * MAX_EQUATIONS] = {0};
    double values[2][MAX_EQUATIONS];
    Eigen eigen = {values[0], values[1], NULL, NULL};
    for (int input = 0; input < law->states + law->lags; input++) {
        int column = input < law->states
                         ? input
                         : formulas_lag_state(law->model->formulas, input - law->states);
        for (int row = 0; row < law->states; row++)
            sizes[row * law->states + column] +=
                row == input ? 0 : fabs(linear->derivatives[input * law->states + row]);
    }
    return eigen_solve(law->states, sizes, eigen) ? eigen.real[eigen_rightmost(law->states, eigen)]
                                                  : UNBOUNDED;
}

/* A law that swings more often within its delay needs more nodes. */
static double count_nodes(Linear *linear) {
    const Law *law = linear->law;
    Lanes lanes = law_lanes(law, 1);
    if (law->lags > 0)
        formulas_delays(&lanes, linear->delays);
    for (int lag = 0; lag < law->lags; lag++) {
        if (!(*ROW(linear->delays, lag) >= 0))
            return UNBOUNDED;
        linear->longest = fmax(linear->longest, *ROW(linear->delays, lag));
    }
    if (law->model->map)
        return fmax(0, ceil(linear->longest - 0.5));
    return linear->longest > 0 ? FEWEST_NODES + ceil(0.75 * fastest_swing(linear) * linear->longest)
                               : 0;
}

/* A total that is held neither grows nor decays, which says nothing of the point. Its eigenvalue
 * is moved to where it decides nothing, and the others stay as they are (Brauer 1952). */
static void set_totals_aside(Linear *linear, double rate, double *matrix) {
    int states = linear->law->states;
    bool map = linear->law->model->map != NULL;
    double fastest = rate;
    for (int i = 0; i < states * (states + linear->law->lags); i++)
        fastest += 2 * fabs(linear->derivatives[i]);
    linear->aside = map ? 0 : -fastest;
    FOR_EACH (total, linear->totals->held, linear->totals->count)
        for (int s = 0; s < states; s++)
            matrix[total->state * linear->size + s] -= (map ? 1 : fastest) * total->weights[s];
}

static void classify(const Linear *linear, Eigen eigen, double rate, Equilibrium *point) {
    bool map = linear->law->model->map != NULL;
    Range growth = {UNBOUNDED, -UNBOUNDED};
    int aside = linear->totals->count;
    for (int i = 0; i < linear->size; i++) {
        double size = hypot(eigen.real[i], eigen.imaginary[i]);
        double own = map ? size - 1 : eigen.real[i];
        if (aside > 0 && hypot(eigen.real[i] - linear->aside, eigen.imaginary[i]) <=
                             1e-6 * fmax(1, -linear->aside)) {
            aside--;
            continue;
        }
        if (own > growth.high) {
            point->real = eigen.real[i];
            point->imaginary = fabs(eigen.imaginary[i]);
        }
        growth = (Range){fmin(growth.low, own), fmax(growth.high, own)};
    }
    double level = LEVEL * (map ? 1 : fmax(rate, hypot(point->real, point->imaginary)));
    point->stability = growth.high > level ? UNSTABLE : growth.high < -level ? STABLE : NEUTRAL;
    point->saddle = growth.high > level && growth.low < -level && linear->law->lags == 0;
    point->real = point->stability == NEUTRAL && !map ? 0 : point->real;
}

void stability_judge(const Law *law, const double *sizes, double rate, const Totals *totals,
                     Equilibrium *point) {
    Arena arena = {0};
    Linear linear = {.law = law,
                     .totals = totals,
                     .delays = lanes_new_rows(&arena, (size_t)law->lags),
                     .derivatives =
                         arena_new(&arena, (size_t)(law->states + law->lags) * (size_t)law->states,
                                   sizeof(double))};
    differentiate(&linear, point->state, sizes);
    double last = count_nodes(&linear);
    point->stability = STABILITY_UNKNOWN;
    point->real = point->imaginary = MISSING;
    if ((last + 1) * law->states <= MOST_ROWS) {
        linear.size = ((int)last + 1) * law->states;
        double *values = arena_new(&arena, 2 * (size_t)linear.size, sizeof *values);
        Eigen eigen = {values, values + linear.size, NULL, NULL};
        double *matrix = assemble(&arena, &linear, (int)last);
        set_totals_aside(&linear, rate, matrix);
        if (eigen_solve(linear.size, matrix, eigen))
            classify(&linear, eigen, rate, point);
    }
    arena_free(&arena);
}

const char *stability_name(Stability stability) {
    static const char *const names[] = {[STABLE] = "stable",
                                        [UNSTABLE] = "unstable",
                                        [NEUTRAL] = "neutral",
                                        [STABILITY_UNKNOWN] = "unknown"};
    return names[stability];
}
