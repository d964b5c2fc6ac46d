/* One step of a Rosenbrock method, of its own length in every lane: stable like an implicit one,
 * with linear equations only. */
#include "lane_system.h"
#include "ode.h"

#include <float.h>
#include <math.h>

static const double STATE_NUDGE = 6e-6; /* relative: about ∛ε, for central differences */
static const double TIME_NUDGE = 1e-3;  /* as a share of the step */

/* From the first lane in hand. */
typedef struct {
    double per_step[LANES], sign[LANES];
} Linearised;

/* From two neighbouring difference quotients. If they disagree, the steeper lies across a switch
 * or the edge of a formula's domain, and is no derivative. */
KERNEL double derivative(double first, double second, double weight_of_second) {
    double blend = first + weight_of_second * (second - first);
    double gentler = ((fabs(first) < fabs(second)) | (second != second)) ? first : second;
    gentler = fabs(gentler) <= DBL_MAX ? gentler : 0;
    return fabs(first - second) < 0.1 * fabs(first + second) ? blend : gentler;
}

/* A column of 1/(γh) − J. The second and third stages are scratch until the step begins. */
KERNEL void differentiate_by_state(Ode *ode, int column, const Linearised *linear, size_t count) {
    const double *level = row_of(ode, ode->before, column);
    const double *slope = row_of(ode, ode->stage[0], column);
    const double *step = ode->clocks->step + ode->first;
    double *moved = row_of(ode, ode->trial, column);
    double nudge[LANES];
    for (size_t i = 0; i < count; i++) {
        double size = larger(fabs(step[i] * slope[i]), fabs(level[i]));
        moved[i] = level[i] + STATE_NUDGE * (size > 1e-200 ? size : 1e-6);
        nudge[i] = moved[i] - level[i];
    }
    ode_slope_along(ode, 0, ode->trial, ode->stage[1]);
    for (size_t i = 0; i < count; i++)
        moved[i] = level[i] - nudge[i];
    ode_slope_along(ode, 0, ode->trial, ode->stage[2]);
    for (size_t i = 0; i < count; i++) {
        moved[i] = level[i];
        nudge[i] = 1 / nudge[i];
    }
    for (int row = 0; row < ode->states; row++) {
        const double *here = row_of(ode, ode->stage[0], row);
        const double *above = row_of(ode, ode->stage[1], row);
        const double *below = row_of(ode, ode->stage[2], row);
        double *entry = ENTRY(ode->system, ode->states, row, column);
        double diagonal = (row == column) / ode->method->rosenbrock->gamma;
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++)
            entry[i] =
                diagonal * linear->per_step[i] -
                derivative((above[i] - here[i]) * nudge[i], (here[i] - below[i]) * nudge[i], 0.5);
    }
}

/* Leaves h ∂f/∂t in the first rows of the Jacobian. It looks only ahead, since a change may have
 * just begun. */
KERNEL void differentiate_by_time(Ode *ode, size_t count) {
    const Clocks *clocks = ode->clocks;
    double near[LANES], far[LANES]; /* the step over each nudge, as rounded */
    ode_slope_along(ode, TIME_NUDGE, ode->before, ode->stage[1]);
    for (size_t i = 0; i < count; i++)
        near[i] = clocks->now[ode->first + i];
    ode_slope_along(ode, 2 * TIME_NUDGE, ode->before, ode->stage[2]);
    for (size_t i = 0, lane = ode->first; i < count; i++, lane++) {
        far[i] = clocks->step[lane] / (clocks->now[lane] - near[i]);
        near[i] = clocks->step[lane] / (near[i] - (clocks->start[lane] + clocks->done[lane]));
    }
    for (int s = 0; s < ode->states; s++) {
        const double *here = row_of(ode, ode->stage[0], s);
        const double *next = row_of(ode, ode->stage[1], s);
        const double *last = row_of(ode, ode->stage[2], s);
        double *drift = ROW(ode->jacobian, s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++)
            drift[i] =
                derivative((next[i] - here[i]) * near[i], (last[i] - next[i]) * far[i], -0.5);
    }
}

KERNEL void add_row(double *sum, double weight, const double *row, size_t count) {
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++)
        sum[i] += weight * row[i];
}

/* Σ weights[j] · u[j], for one state. */
KERNEL void weigh(const Ode *ode, const double *weights, int stages, int state, double *sum,
                  size_t count) {
    for (size_t i = 0; i < count; i++)
        sum[i] = 0;
    for (int j = 0; j < stages; j++)
        add_row(sum, weights[j], row_of(ode, ode->increment[j], state), count);
}

/* A determinant that is not positive means growth too fast for the step, which might leap a pole.
 * The increment is then NaN. */
KERNEL void find_increment(Ode *ode, const Linearised *linear, int stage, size_t count) {
    const RosenbrockTable *table = ode->method->rosenbrock;
    int n = ode->states;
    for (int s = 0; s < n; s++) {
        double *side = ENTRY(ode->system, n, s, n);
        const double *slope = row_of(ode, ode->stage[stage], s);
        weigh(ode, table->coupling[stage], stage, s, side, count);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++)
            side[i] = slope[i] + side[i] * linear->per_step[i];
        if (ode_varies(ode))
            add_row(side, table->drift[stage], ROW(ode->jacobian, s), count);
    }
    lane_system_solve(ode->system, n, ode->swaps, count);
    for (int s = 0; s < n; s++) {
        const double *solved = ENTRY(ode->system, n, s, n);
        double *increment = row_of(ode, ode->increment[stage], s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++)
            increment[i] = solved[i] + (linear->sign[i] > 0 ? 0 : MISSING);
    }
}

KERNEL void attempt(Ode *ode, size_t count) {
    const RosenbrockTable *table = ode->method->rosenbrock;
    Linearised linear;
    for (size_t i = 0; i < count; i++)
        linear.per_step[i] = 1 / ode->clocks->step[ode->first + i];
    ode_copy(ode, ode->trial, ode->before);
    for (int column = 0; column < ode->states; column++)
        differentiate_by_state(ode, column, &linear, count);
    if (ode_varies(ode))
        differentiate_by_time(ode, count);
    else
        ode_count(ode, 2);
    lane_system_factor(ode->system, ode->states, ode->swaps, linear.sign, count);
    for (int stage = 0; stage < table->stages; stage++) {
        for (int s = 0; stage > 0 && s < ode->states; s++) {
            weigh(ode, table->matrix[stage], stage, s, row_of(ode, ode->trial, s), count);
            add_row(row_of(ode, ode->trial, s), 1, row_of(ode, ode->before, s), count);
        }
        if (stage > 0)
            ode_slope_along(ode, table->node[stage], ode->trial, ode->stage[stage]);
        find_increment(ode, &linear, stage, count);
    }
    for (int s = 0; s < ode->states; s++)
        add_row(row_of(ode, ode->trial, s), 1, row_of(ode, ode->error, s), count);
}

VECTORISED static void attempt_many(Ode *ode) {
    attempt(ode, ode->count);
}

void rosenbrock_attempt(Ode *ode) {
    if (ode->count == 1)
        attempt(ode, 1);
    else
        attempt_many(ode);
}
