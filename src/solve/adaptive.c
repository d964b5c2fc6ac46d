/* Step control for an embedded pair. Each lane takes its own steps, so that its result does not
 * depend on its neighbours. */
#include "ode.h"

static const double TOLERANCE = 1e-10; /* relative, per step */
static const double SHORTEST = 1e-13;  /* as a share of the span */
static const double NEARLY_INFINITE = 1e300;

enum { MOST_TRIES = 200000 };

/* The estimated error of the step from `state` to `next`, in units of the tolerance. */
static double error_size(const Ode *lane, const double *state, const double *next, double span) {
    const Tableau *tableau = lane->method->tableau;
    double worst = 0;
    for (int s = 0; s < lane->states; s++) {
        size_t at = (size_t)s * LANES + lane->first;
        double error = 0;
        for (int j = 0; j < tableau->stages; j++)
            error += span * tableau->error[j] * lane->stage[j][at];
        if (!isfinite(error) || !isfinite(next[at]))
            return UNBOUNDED;
        double size = fmax(fmax(fabs(state[at]), fabs(next[at])), 1e-3 * fabs(lane->before[at]));
        worst = fmax(worst, fabs(error) / (TOLERANCE * size + 1e-30));
    }
    return worst;
}

static bool ran_out(const Ode *lane, const double *state) {
    for (int s = 0; s < lane->states; s++)
        if (lane->model->outputs[s].counted && ROW(lane->before, s)[lane->first] > 0 &&
            ROW(state, s)[lane->first] < -ROW(lane->before, s)[lane->first])
            return true;
    return false;
}

static void advance_lane(Ode *lane, double time, double span, double *state) {
    double done = 0;
    double step = span;
    for (int tries = 0; tries < MOST_TRIES && !job_cancelled(lane->batch->job); tries++) {
        bool last = step >= span - done;
        step = last ? span - done : step;
        ode_copy(lane, lane->spare, state);
        explicit_advance(lane, time + done, step, lane->spare);
        double error = error_size(lane, state, lane->spare, step);
        if (error <= 1) {
            ode_copy(lane, state, lane->spare);
            done += step;
            /* Far below zero a harvested population has a pole, which is no part of the answer. */
            if (last || ran_out(lane, state))
                return;
        }
        step *= number_clamp(0.9 * pow(fmax(error, 1e-10), -0.2), 0.2, 5);
        if (step < SHORTEST * span || fabs(state[lane->first]) > NEARLY_INFINITE) {
            ode_fail(lane, FAULT_OVERFLOW, time, state);
            return;
        }
    }
    ode_fail(lane, FAULT_STIFF, time, state);
}

void adaptive_advance(Ode *ode, double time, double span, double *state) {
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        Ode lane = ode_lane(ode, i);
        if (!isnan(state[i]))
            advance_lane(&lane, time, span, state);
    }
}
