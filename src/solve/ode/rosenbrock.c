/* One step of a Rosenbrock method: stable like an implicit one, with linear equations only. */
#include "ode.h"

#include "popdial/base/matrix.h"

#include <string.h>

static const double STATE_NUDGE = 6e-6; /* relative: about ∛ε, for central differences */
static const double TIME_NUDGE = 1e-3;  /* as a share of the step */

/* The slopes' derivatives at the start of a step, whose own slope is in the first stage. */
typedef struct {
    double matrix[MAX_OUTPUTS * MAX_OUTPUTS]; /* 1/(γh) − J */
    double by_time[MAX_OUTPUTS];
} Linearised;

static double *cell(const Ode *lane, double *rows, int state) {
    return ROW(rows, state) + lane->first;
}

/* From two neighbouring difference quotients. If they disagree, the steeper lies across a switch
 * or the edge of a formula's domain, and is no derivative. */
static double derivative(double first, double second, double weight_of_second) {
    if (fabs(first - second) < 0.1 * fabs(first + second))
        return first + weight_of_second * (second - first);
    double gentler = fabs(first) < fabs(second) || isnan(second) ? first : second;
    return isfinite(gentler) ? gentler : 0;
}

/* The second and third stages are scratch until the step begins. */
static void differentiate_by_states(Ode *lane, double time, double span, const double *state,
                                    Linearised *linear) {
    int n = lane->states;
    ode_copy(lane, lane->trial, state);
    for (int column = 0; column < n; column++) {
        double *moved = cell(lane, lane->trial, column);
        double level = *moved;
        double size = fmax(fabs(level), fabs(span * *cell(lane, lane->stage[0], column)));
        double nudge = (level + STATE_NUDGE * (size > 1e-200 ? size : 1e-6)) - level;
        *moved = level + nudge;
        ode_slope(lane, time, lane->trial, lane->stage[1]);
        *moved = level - nudge;
        ode_slope(lane, time, lane->trial, lane->stage[2]);
        *moved = level;
        for (int row = 0; row < n; row++) {
            double here = *cell(lane, lane->stage[0], row);
            linear->matrix[row * n + column] =
                (row == column) / (lane->method->rosenbrock->gamma * span) -
                derivative((*cell(lane, lane->stage[1], row) - here) / nudge,
                           (here - *cell(lane, lane->stage[2], row)) / nudge, 0.5);
        }
    }
}

/* It looks only ahead, since a change may have begun at `time`. */
static void differentiate_by_time(Ode *lane, double time, double span, const double *state,
                                  Linearised *linear) {
    double nudge = (time + TIME_NUDGE * span) - time;
    ode_slope(lane, time + nudge, state, lane->stage[1]);
    ode_slope(lane, time + 2 * nudge, state, lane->stage[2]);
    for (int s = 0; s < lane->states; s++) {
        double next = *cell(lane, lane->stage[1], s);
        linear->by_time[s] = derivative((next - *cell(lane, lane->stage[0], s)) / nudge,
                                        (*cell(lane, lane->stage[2], s) - next) / nudge, -0.5);
    }
}

static double weighted(const Ode *lane, const double *weights, int stages, int state) {
    double sum = 0;
    for (int j = 0; j < stages; j++)
        sum += weights[j] * *cell(lane, lane->increment[j], state);
    return sum;
}

/* A determinant that is not positive means growth too fast for the step, which might leap a pole.
 * The increment is then NaN. */
static void find_increment(Ode *lane, const Linearised *linear, int stage, double span) {
    const RosenbrockTable *table = lane->method->rosenbrock;
    int n = lane->states;
    double matrix[MAX_OUTPUTS * MAX_OUTPUTS];
    double increment[MAX_OUTPUTS];
    memcpy(matrix, linear->matrix, (size_t)(n * n) * sizeof *matrix);
    for (int s = 0; s < n; s++)
        increment[s] = *cell(lane, lane->stage[stage], s) +
                       weighted(lane, table->coupling[stage], stage, s) / span +
                       table->drift[stage] * span * linear->by_time[s];
    bool sound = matrix_solve(n, matrix, increment) > 0;
    for (int s = 0; s < n; s++)
        *cell(lane, lane->increment[stage], s) = sound ? increment[s] : MISSING;
}

static void step_lane(Ode *lane, double time, double span, double *state) {
    const RosenbrockTable *table = lane->method->rosenbrock;
    Linearised linear = {0};
    ode_slope(lane, time, state, lane->stage[0]);
    differentiate_by_states(lane, time, span, state, &linear);
    differentiate_by_time(lane, time, span, state, &linear);
    find_increment(lane, &linear, 0, span);
    for (int i = 1; i < table->stages; i++) {
        for (int s = 0; s < lane->states; s++)
            *cell(lane, lane->trial, s) =
                *cell(lane, state, s) + weighted(lane, table->matrix[i], i, s);
        ode_slope(lane, time + table->node[i] * span, lane->trial, lane->stage[i]);
        find_increment(lane, &linear, i, span);
    }
    for (int s = 0; s < lane->states; s++)
        *cell(lane, state, s) =
            *cell(lane, lane->trial, s) + *cell(lane, lane->increment[table->stages - 1], s);
}

void rosenbrock_advance(Ode *ode, double time, double span, double *state) {
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        Ode lane = ode_lane(ode, i);
        step_lane(&lane, time, span, state);
    }
}
