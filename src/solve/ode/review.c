/* The rare turns of step control, which are taken one lane at a time. */
#include "control.h"

#include <math.h>

/* As a share of the span: a step that is given up. */
static const double SHORTEST = 1e-13;

/* A run is hopeless when, after PATIENCE tries, it has covered less than this share of the rest of
 * a span; or when stiffness has cost as many, and would cost this many more. */
static const double SLOWEST_PACE = 1e-4;
static const double MOST_STIFF_STEPS = 5e6;
enum { MOST_TRIES = 200000, PATIENCE = 20000 };

/* Where a slope jumps while its state is near zero, no step is short enough for a relative
 * tolerance. So the error is measured against what that slope would add over the span. The floor
 * is set only once on the way in, or it would rise with a pole and let a step across it. */
static void allow_for_jump(const Ode *lane, double span, bool jumping) {
    const Method *method = lane->method;
    int stages = method->rosenbrock ? method->rosenbrock->stages : method->tableau->stages;
    for (int s = 0; s < lane->states; s++) {
        double *floor = row_of(lane, lane->control->floor, s);
        *floor = *row_of(lane, lane->control->usual_floor, s);
        for (int j = 0; j < stages && jumping; j++)
            *floor = fmax(*floor, 1e-2 * span * fabs(*row_of(lane, lane->stage[j], s)));
    }
    lane->control->jumping[lane->first] = jumping;
}

/* Whether an explicit step was longer than the system's fastest time scale, so that stability and
 * not accuracy limits it. The last two stages share a time, and their slopes show that scale. */
static bool was_stiff(const Ode *lane) {
    const Tableau *tableau = lane->method->tableau;
    int last = tableau->stages - 1;
    double slopes_apart = 0;
    double states_apart = 0;
    for (int s = 0; s < lane->states; s++) {
        size_t at = (size_t)s * LANES + lane->first;
        double apart = 0;
        for (int j = 0; j < last; j++)
            apart += (tableau->matrix[last][j] - tableau->matrix[last - 1][j]) * lane->stage[j][at];
        states_apart += fabs(apart);
        slopes_apart += fabs(lane->stage[last][at] - lane->stage[last - 1][at]);
    }
    return slopes_apart > states_apart;
}

/* The pace is also judged over many steps, since a few short ones may only be crossing a burst. */
static bool is_too_stiff(const Ode *lane, double time, double step) {
    Batch *batch = lane->batch;
    if (!lane->method->tableau || !was_stiff(lane) ||
        (batch->stiff_steps[lane->first] += TRIES_A_REVIEW) % PATIENCE != 0)
        return false;
    double pace = fmax(step, (time - batch->stiff_since[lane->first]) / PATIENCE);
    batch->stiff_since[lane->first] = time;
    return (batch->horizon - time) / pace > MOST_STIFF_STEPS;
}

static bool is_hopeless(const Ode *lane, int tries) {
    Control *control = lane->control;
    size_t i = lane->first;
    double done = lane->clocks->done[i];
    double step = lane->clocks->step[i];
    if (tries >= MOST_TRIES || lane->batch->tries_left[i] < 0 || job_cancelled(lane->batch->job))
        return true;
    if (tries % TRIES_A_REVIEW == 0 && control->error[i] <= 1 &&
        step >= VERY_SHORT * control->span[i] &&
        is_too_stiff(lane, lane->clocks->start[i] + done, step))
        return true;
    if (tries % PATIENCE != 0)
        return false;
    double covered = done - control->done_earlier[i];
    control->done_earlier[i] = done;
    return covered < SLOWEST_PACE * (control->span[i] - done);
}

/* What a step is called short against. A stiff system may begin with a flash, however long the
 * span, so there it is at most the time since the start. */
static double yardstick(const Ode *lane) {
    size_t i = lane->first;
    double span = lane->control->span[i];
    double since = lane->clocks->start[i] - lane->batch->scenario->start + lane->clocks->done[i];
    return lane->method->rosenbrock ? number_clamp(since, 1e-12 * span, span) : span;
}

static Fault judge(const Ode *lane, int tries, double *state) {
    size_t i = lane->first;
    double error = lane->control->error[i];
    double whole = yardstick(lane);
    bool is_short = lane->clocks->step[i] < VERY_SHORT * whole;
    if (is_hopeless(lane, tries))
        return FAULT_STIFF;
    if (lane->control->jumping[i] != 0 ? !is_short : is_short && error > 1 && error < UNBOUNDED)
        allow_for_jump(lane, whole, is_short);
    bool vanishes = *row_of(lane, state, lane->states) < SHORTEST * whole;
    return vanishes || fabs(state[i]) > NEARLY_INFINITE ? FAULT_OVERFLOW : FAULT_NONE;
}

/* An extinction is sought within one accepted step, which needs no more control. */
static void end_head_counts(const Ode *lane, double *state) {
    Clocks *clocks = lane->clocks;
    size_t i = lane->first;
    double start = clocks->start[i];
    double done = clocks->done[i];
    Method plain = *lane->method;
    Ode alone = *lane;
    plain.advance = adaptive_step;
    alone.method = &plain;
    extinction_check(&alone, start + (done - clocks->step[i]), clocks->step[i], state);
    clocks->start[i] = start;
    clocks->done[i] = done;
}

void control_review(Ode *lane, int tries, double *state) {
    Control *control = lane->control;
    size_t i = lane->first;
    Fault fault = control->busy[i] != 0 ? judge(lane, tries, state) : FAULT_NONE;
    if (fault != FAULT_NONE) {
        ode_fail(lane, fault, lane->clocks->start[i], state);
        control->busy[i] = 0;
    } else if (control->error[i] <= 1 && control->odd[i] != 0) {
        end_head_counts(lane, state);
    }
}

void adaptive_step(Ode *ode, double time, double span, double *state) {
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        ode->clocks->start[i] = time;
        ode->clocks->done[i] = 0;
        ode->clocks->step[i] = span;
    }
    Ode from_here = *ode;
    from_here.before = state;
    ode_slope_along(&from_here, 0, state, ode->stage[0]);
    ode->method->attempt(&from_here);
    ode_copy(ode, state, ode->trial);
}
