/* A head count below zero is one of two things. If the slope is negative all the way down, the
 * population really ran out, and stays at zero. Otherwise the method overshot, and its answer is
 * left as it is, since seeing that is the lesson. */
#include "ode.h"

#include "popdial/base/root.h"

enum { SLOPES_CHECKED = 8 };

typedef struct {
    Ode *lane;
    int output;
    double time;
} Crossing;

static bool falls_all_the_way(Ode *lane, int output, double time) {
    double *level = ROW(lane->probe, output) + lane->first;
    ode_copy(lane, lane->probe, lane->before);
    double from = *level;
    lane->resting = false;
    for (int i = 0; i < SLOPES_CHECKED; i++) {
        *level = from * i / SLOPES_CHECKED;
        ode_slope(lane, time, lane->probe, lane->spare);
        if (!(ROW(lane->spare, output)[lane->first] < 0))
            return false;
    }
    return true;
}

static double level_after(double span, void *context) {
    const Crossing *crossing = context;
    Ode *lane = crossing->lane;
    ode_copy(lane, lane->probe, lane->before);
    if (span > 0)
        lane->method->advance(lane, crossing->time, span, lane->probe);
    return ROW(lane->probe, crossing->output)[lane->first];
}

static void record(Ode *lane, int output, double time, double span) {
    Events *events = lane->batch->events;
    if (!events || !isnan(events->extinct_time))
        return;
    lane->batch->events = NULL;
    double reached = root_find(level_after, &(Crossing){lane, output, time}, 0, span);
    lane->batch->events = events;
    events->extinct_time = time + (isnan(reached) ? span : reached);
    events->extinct_output = output;
}

void extinction_check(Ode *ode, double time, double span, double *state) {
    for (int s = 0; s < ode->states; s++) {
        for (size_t i = 0; i < ode->count; i++) {
            double before = ROW(ode->before, s)[i];
            double *after = &ROW(state, s)[i];
            if (!(before >= 0 && (*after < 0 || (*after == 0 && before > 0))))
                continue;
            Ode lane = ode_lane(ode, i);
            if (ode->model->outputs[s].counted && falls_all_the_way(&lane, s, time + span)) {
                record(&lane, s, time, span);
                *after = 0;
            } else if (*after < 0) {
                batch_negative(ode->batch, s, time + span);
            }
        }
    }
}
