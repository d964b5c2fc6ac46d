/* Step control for an embedded pair. Each lane takes its own steps, so that its result does not
 * depend on its neighbours. */
#include "ode.h"

static const double TOLERANCE = 1e-10; /* relative, per step */
static const double NEARLY_INFINITE = 1e300;
/* As shares of the span: a step that suggests a jump in the slope, and one that is given up. */
static const double VERY_SHORT = 1e-6;
static const double SHORTEST = 1e-13;

/* A run is hopeless when, after PATIENCE tries, it has covered less than this share of the rest of
 * a span; or when stiffness has cost as many, and would cost this many more. */
static const double SLOWEST_PACE = 1e-4;
static const double MOST_STIFF_STEPS = 5e6;

enum { MOST_TRIES = 200000, PATIENCE = 20000, MOST_SWITCHES = 1000 /* within a span */ };

/* Sizes against which a state's error is measured while the state itself is smaller. */
typedef struct {
    double usual[MAX_OUTPUTS];
    double at_jump[MAX_OUTPUTS];
    bool jumping;
} Floors;

static int stage_count(const Method *method) {
    return method->rosenbrock ? method->rosenbrock->stages : method->tableau->stages;
}

static double estimated_error(const Ode *lane, size_t at, double step) {
    const Method *method = lane->method;
    if (method->rosenbrock)
        return lane->increment[method->rosenbrock->stages - 1][at];
    double error = 0;
    for (int j = 0; j < method->tableau->stages; j++)
        error += step * method->tableau->error[j] * lane->stage[j][at];
    return error;
}

/* The estimated error of the step from `lane->before` to `next`, in units of the tolerance. */
static double error_size(const Ode *lane, const Floors *floors, const double *next, double step) {
    double worst = 0;
    for (int s = 0; s < lane->states; s++) {
        size_t at = (size_t)s * LANES + lane->first;
        double error = estimated_error(lane, at, step);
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
        for (int j = 0; j < stage_count(lane->method); j++)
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
    lane->method->attempt(lane, time, step, state);
    double error = error_size(lane, floors, state, step);
    if (error <= 1)
        extinction_check(lane, time, step, state);
    else
        ode_copy(lane, state, lane->before);
    return error;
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

/* After a step that was taken. The pace is also judged over many steps, since a few short ones
 * may only be crossing a burst. */
static bool is_too_stiff(const Ode *lane, double time, double step) {
    Batch *batch = lane->batch;
    if (!lane->method->tableau || !was_stiff(lane) ||
        ++batch->stiff_steps[lane->first] % PATIENCE != 0)
        return false;
    double pace = fmax(step, (time - batch->stiff_since[lane->first]) / PATIENCE);
    batch->stiff_since[lane->first] = time;
    return (batch->horizon - time) / pace > MOST_STIFF_STEPS;
}

/* What a step is called short against. A stiff system may begin with a flash, however long the
 * span, so there it is at most the time since the start. */
static double yardstick(const Ode *lane, double time, double done, double span) {
    if (!lane->method->rosenbrock)
        return span;
    return number_clamp(time - lane->batch->scenario->start + done, 1e-12 * span, span);
}

static void advance_lane(Ode *lane, double time, double span, double *state) {
    Floors floors = {0};
    for (int s = 0; s < lane->states; s++)
        floors.usual[s] = 1e-3 * fabs(ROW(state, s)[lane->first]);
    double done = 0;
    double done_earlier = 0;
    double step = span;
    for (int tries = 1; tries <= MOST_TRIES && !job_cancelled(lane->batch->job); tries++) {
        bool last = step >= span - done;
        step = last ? span - done : step;
        double error = try_step(lane, &floors, time + done, step, state);
        if (error <= 1 && last)
            return;
        if (--lane->batch->tries_left[lane->first] < 0 ||
            (error <= 1 && step >= VERY_SHORT * span && is_too_stiff(lane, time + done, step)))
            break;
        done += error <= 1 ? step : 0;
        if (tries % PATIENCE == 0 && done - done_earlier < SLOWEST_PACE * (span - done))
            break;
        done_earlier = tries % PATIENCE == 0 ? done : done_earlier;
        double whole = yardstick(lane, time, done, span);
        if (step >= VERY_SHORT * whole)
            floors.jumping = false;
        else if (error > 1 && error < UNBOUNDED)
            allow_for_jump(lane, &floors, whole);
        step *= number_clamp(0.9 * pow(fmax(error, 1e-10), -1.0 / lane->method->order), 0.2, 5);
        if (step < SHORTEST * whole || fabs(state[lane->first]) > NEARLY_INFINITE) {
            ode_fail(lane, FAULT_OVERFLOW, time, state);
            return;
        }
    }
    ode_fail(lane, FAULT_STIFF, time, state);
}

/* Stops short of each switch in time, and starts afresh beyond it. */
static void advance_in_pieces(Ode *lane, double time, double span, double *state) {
    double end = time + span;
    for (int i = 0; i < MOST_SWITCHES && !isnan(state[lane->first]); i++) {
        Range gap = switches_next(lane, (Range){time, end});
        if (isnan(gap.low))
            break;
        if (gap.low > time)
            advance_lane(lane, time, gap.low - time, state);
        time = gap.high;
        span = end - time;
    }
    if (span > 0 && !isnan(state[lane->first]))
        advance_lane(lane, time, span, state);
}

void adaptive_advance(Ode *ode, double time, double span, double *state) {
    /* An extinction is sought within one accepted step, which needs no more control. */
    Method single = *ode->method;
    single.advance = single.attempt;
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        Ode lane = ode_lane(ode, i);
        lane.method = &single;
        advance_in_pieces(&lane, time, span, state);
    }
}
