/* Step control for an embedded pair. Each lane takes its own steps, so that its result does not
 * depend on its neighbours. */
#include "ode.h"

static const double TOLERANCE = 1e-10; /* relative, per step */
static const double NEARLY_INFINITE = 1e300;
/* As shares of the span: a step that suggests a jump in the slope, and one that is given up. */
static const double VERY_SHORT = 1e-6;
static const double SHORTEST = 1e-13;

enum { MOST_TRIES = 200000 };

/* Sizes against which a state's error is measured while the state itself is smaller. */
typedef struct {
    double usual[MAX_OUTPUTS];
    double at_jump[MAX_OUTPUTS];
    bool jumping;
} Floors;

/* The estimated error of the step from `lane->before` to `next`, in units of the tolerance. */
static double error_size(const Ode *lane, const Floors *floors, const double *next, double step) {
    const Tableau *tableau = lane->method->tableau;
    double worst = 0;
    for (int s = 0; s < lane->states; s++) {
        size_t at = (size_t)s * LANES + lane->first;
        double error = 0;
        for (int j = 0; j < tableau->stages; j++)
            error += step * tableau->error[j] * lane->stage[j][at];
        if (!isfinite(error) || !isfinite(next[at]))
            return UNBOUNDED;
        double size = fmax(fmax(fabs(lane->before[at]), fabs(next[at])),
                           floors->jumping ? floors->at_jump[s] : floors->usual[s]);
        worst = fmax(worst, fabs(error) / (TOLERANCE * size + 1e-30));
    }
    return worst;
}

/* Where a slope jumps while its state is near zero, no step is short enough for a relative
 * tolerance. So the error is measured against what that slope would add over the span. The floor
 * is set only once on the way in, or it would rise with a pole and let a step across it. */
static void allow_for_jump(const Ode *lane, Floors *floors, double span) {
    for (int s = 0; s < lane->states && !floors->jumping; s++) {
        floors->at_jump[s] = floors->usual[s];
        for (int j = 0; j < lane->method->tableau->stages; j++)
            floors->at_jump[s] =
                fmax(floors->at_jump[s], 1e-2 * span * fabs(ROW(lane->stage[j], s)[lane->first]));
    }
    floors->jumping = true;
}

static bool any_at_zero(const Ode *lane, const double *state) {
    for (int s = 0; s < lane->states; s++)
        if (ROW(state, s)[lane->first] == 0)
            return true;
    return false;
}

/* Takes the step if its error is within the tolerance, and returns that error. */
static double try_step(Ode *lane, const Floors *floors, double time, double step, double *state) {
    ode_copy(lane, lane->before, state);
    lane->resting = any_at_zero(lane, state);
    explicit_advance(lane, time, step, state);
    double error = error_size(lane, floors, state, step);
    if (error <= 1)
        extinction_check(lane, time, step, state);
    else
        ode_copy(lane, state, lane->before);
    return error;
}

static void advance_lane(Ode *lane, double time, double span, double *state) {
    Floors floors = {0};
    for (int s = 0; s < lane->states; s++)
        floors.usual[s] = 1e-3 * fabs(ROW(state, s)[lane->first]);
    double done = 0;
    double step = span;
    for (int tries = 0; tries < MOST_TRIES && !job_cancelled(lane->batch->job); tries++) {
        bool last = step >= span - done;
        step = last ? span - done : step;
        double error = try_step(lane, &floors, time + done, step, state);
        if (error <= 1 && last)
            return;
        if (--lane->batch->tries_left[lane->first] < 0)
            break;
        done += error <= 1 ? step : 0;
        if (step >= VERY_SHORT * span)
            floors.jumping = false;
        else if (error > 1 && error < UNBOUNDED)
            allow_for_jump(lane, &floors, span);
        step *= number_clamp(0.9 * pow(fmax(error, 1e-10), -0.2), 0.2, 5);
        if (step < SHORTEST * span || fabs(state[lane->first]) > NEARLY_INFINITE) {
            ode_fail(lane, FAULT_OVERFLOW, time, state);
            return;
        }
    }
    ode_fail(lane, FAULT_STIFF, time, state);
}

void adaptive_advance(Ode *ode, double time, double span, double *state) {
    /* An extinction is sought within one accepted step, which needs no more control. */
    Method single = *ode->method;
    single.advance = explicit_advance;
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        Ode lane = ode_lane(ode, i);
        lane.method = &single;
        if (!isnan(state[i]))
            advance_lane(&lane, time, span, state);
    }
}
