#include "ode.h"

#include <string.h>

KERNEL Lanes lanes_of(const Ode *ode, double time, const double *state) {
    Lanes lanes = {.count = ode->count,
                   .time = time,
                   .params = ode->batch->params + ode->first,
                   .state = state + ode->first,
                   .context = ode->context};
    if (ode->memory) {
        double side = copysign(4 * scenario_tolerance(ode->batch->scenario), ode->middle - time);
        lanes.lagged =
            memory_recall(ode->memory, ode->first, ode->count, time, side, state) + ode->first;
    }
    return lanes;
}

Lanes ode_lanes(const Ode *ode, double time, const double *state) {
    return lanes_of(ode, time, state);
}

static void hold_at_zero(const Ode *ode, double *slope) {
    for (int s = 0; s < ode->states; s++)
        if (ode->model->outputs[s].counted)
            for (size_t i = ode->first; i < ode->first + ode->count; i++)
                if (ROW(ode->before, s)[i] == 0 && ROW(slope, s)[i] < 0)
                    ROW(slope, s)[i] = 0;
}

KERNEL void evaluate(const Ode *ode, const Lanes *lanes, double *slope) {
    ode->model->differential->slope(lanes, slope + ode->first);
    if (ode->resting)
        hold_at_zero(ode, slope);
    ode_count(ode, 1);
}

void ode_slope(Ode *ode, double time, const double *state, double *slope) {
    if (ode->batch->ramp_count > 0)
        batch_ramp(ode->batch, ode->first, ode->count, time);
    Lanes lanes = lanes_of(ode, time, state);
    evaluate(ode, &lanes, slope);
}

void ode_slope_along(Ode *ode, double share, const double *state, double *slope) {
    Clocks *clocks = ode->clocks;
    Lanes lanes = lanes_of(ode, 0, state);
    if (ode_varies(ode)) {
        for (size_t i = ode->first; i < ode->first + ode->count; i++)
            clocks->now[i] = clocks->start[i] + (clocks->done[i] + share * clocks->step[i]);
        for (size_t i = ode->first; ode->batch->ramp_count > 0 && i < ode->first + ode->count; i++)
            batch_ramp(ode->batch, i, 1, clocks->now[i]);
        lanes.times = clocks->now + ode->first;
    }
    evaluate(ode, &lanes, slope);
}

void ode_copy(const Ode *ode, double *to, const double *from) {
    for (int s = 0; s < ode->states; s++)
        memcpy(ROW(to, s) + ode->first, ROW(from, s) + ode->first, ode->count * sizeof *to);
}

Ode ode_lane(const Ode *ode, size_t lane) {
    Ode narrow = *ode;
    narrow.first = lane;
    narrow.count = 1;
    return narrow;
}

void ode_fail(Ode *ode, Fault fault, double time, double *state) {
    for (int s = 0; s < ode->states; s++)
        for (size_t i = ode->first; i < ode->first + ode->count; i++)
            ROW(state, s)[i] = MISSING;
    batch_fault(ode->batch, fault, time);
}

void exact_advance(Ode *ode, double time, double span, double *state) {
    ode_copy(ode, ode->trial, state);
    Lanes lanes = lanes_of(ode, time, ode->trial);
    ode->model->differential->exact(&lanes, span, state + ode->first);
    ode_count(ode, 1);
}
