/* A head count below zero is one of two things. If the slope is negative all the way down, the
 * population really ran out: the step is split there, so that the other states never see it below
 * zero. Otherwise the method overshot, and its answer is left as it is, since seeing that is the
 * lesson. A method that controls its error cannot overshoot. */
#include "ode.h"

enum { SLOPES_CHECKED = 8 };

/* One lane's step, from `lane.before` to `state`. */
typedef struct {
    Ode lane;
    double time, span;
    double *state;
    int output; /* whose zero is being sought */
} Step;

static double *level(const Step *step, double *rows, int output) {
    return ROW(rows, output) + step->lane.first;
}

static bool falls_at(const Step *step, int output, double people, double time) {
    Ode lane = step->lane;
    lane.resting = false;
    ode_copy(&lane, lane.probe, lane.before);
    *level(step, lane.probe, output) = people;
    ode_slope(&lane, time, lane.probe, lane.spare);
    return *level(step, lane.spare, output) < 0;
}

/* For an output that the step has left at or below zero. */
static bool ran_out(const Step *step, int output) {
    if (!step->lane.model->outputs[output].counted)
        return false;
    double from = *level(step, step->lane.before, output);
    for (int i = 0; i < SLOPES_CHECKED && !step->lane.method->adaptive; i++)
        if (!falls_at(step, output, from * i / SLOPES_CHECKED, step->time + step->span))
            return false;
    return true;
}

/* Leaves the whole state in `lane.probe`. */
static double level_after(double span, void *context) {
    Step *step = context;
    Ode *lane = &step->lane;
    ode_copy(lane, lane->probe, lane->before);
    if (span > 0)
        lane->method->advance(lane, step->time, span, lane->probe);
    return *level(step, lane->probe, step->output);
}

static double span_to_zero(Step *step, int output) {
    Batch *batch = step->lane.batch;
    Events *events = batch->events;
    batch->events = NULL;
    step->output = output;
    double reached = root_find(level_after, step, 0, step->span);
    batch->events = events;
    return isnan(reached) ? step->span : reached;
}

/* A decay that is lost in rounding has no slope at zero, and is no extinction. */
static void record(const Step *step, int output) {
    Events *events = step->lane.batch->events;
    if (events && isnan(events->extinct_time) &&
        (!step->lane.method->adaptive || falls_at(step, output, 0, step->time))) {
        events->extinct_time = step->time;
        events->extinct_output = output;
    }
}

/* Moves the step's start on to where a head count first runs out. False if none does. */
static bool skip_to_extinction(Step *step) {
    Ode *lane = &step->lane;
    bool ends[MAX_OUTPUTS] = {0};
    int first = NOT_FOUND;
    double soonest = UNBOUNDED;
    for (int s = 0; s < lane->states; s++) {
        ends[s] = *level(step, lane->before, s) > 0 && *level(step, step->state, s) <= 0 &&
                  ran_out(step, s);
        double span = ends[s] ? span_to_zero(step, s) : UNBOUNDED;
        first = span < soonest ? s : first;
        soonest = fmin(soonest, span);
    }
    if (first == NOT_FOUND)
        return false;
    level_after(soonest, step);
    ode_copy(lane, lane->before, lane->probe);
    for (int s = 0; s < lane->states; s++)
        if (s == first || (ends[s] && *level(step, lane->before, s) < 0))
            *level(step, lane->before, s) = 0;
    step->time += soonest;
    step->span -= soonest;
    record(step, first);
    return true;
}

static void check_lane(Step *step) {
    Ode *lane = &step->lane;
    for (int ended = 0; ended < lane->states && skip_to_extinction(step); ended++) {
        lane->resting = true;
        ode_copy(lane, step->state, lane->before);
        if (step->span > 0)
            lane->method->advance(lane, step->time, step->span, step->state);
    }
    for (int s = 0; s < lane->states; s++) {
        if (!(*level(step, lane->before, s) >= 0 && *level(step, step->state, s) < 0))
            continue;
        if (ran_out(step, s))
            *level(step, step->state, s) = 0;
        else
            batch_negative(lane->batch, s, step->time + step->span);
    }
}

static bool reached_zero(const Ode *ode, size_t lane, const double *state) {
    for (int s = 0; s < ode->states; s++) {
        double before = ROW(ode->before, s)[lane];
        double after = ROW(state, s)[lane];
        if (before > 0 ? after <= 0 : before == 0 && after < 0)
            return true;
    }
    return false;
}

void extinction_check(Ode *ode, double time, double span, double *state) {
    for (size_t i = ode->first; i < ode->first + ode->count; i++)
        if (reached_zero(ode, i, state))
            check_lane(&(Step){ode_lane(ode, i), time, span, state, 0});
}
