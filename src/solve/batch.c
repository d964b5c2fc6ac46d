#include "batch.h"

#include "popdial/solve/changes.h"

Batch batch_new(Arena *arena, const Scenario *scenario, Job *job) {
    size_t size = (size_t)scenario->model->param_count * LANES;
    Batch batch = {.scenario = scenario, .base = lanes_new_doubles(arena, size), .job = job};
    batch.params = scenario->change_count > 0 ? lanes_new_doubles(arena, size) : batch.base;
    return batch;
}

void batch_load(Batch *batch, const double *params, size_t count) {
    size_t width = (size_t)batch->scenario->model->param_count;
    batch->count = count;
    for (size_t param = 0; param < width; param++) {
        double *base = ROW(batch->base, param);
        double *now = ROW(batch->params, param);
        for (size_t lane = 0; lane < count; lane++)
            base[lane] = now[lane] = params[lane * width + param];
    }
}

static void update(Batch *batch, size_t first, size_t count, double time) {
    const Scenario *scenario = batch->scenario;
    unsigned long long done = 0;
    for (int i = 0; i < scenario->change_count; i++) {
        int param = scenario->changes[i].target;
        if (scenario->changes[i].kind != CHANGE_SET || done >> param & 1)
            continue;
        done |= 1ULL << param;
        const double *base = ROW(batch->base, param);
        double *now = ROW(batch->params, param);
        for (size_t lane = first; lane < first + count; lane++)
            now[lane] = changes_value(scenario, param, base[lane], batch->since, time);
    }
}

void batch_enter(Batch *batch, double time) {
    const Scenario *scenario = batch->scenario;
    batch->since = time + scenario_tolerance(scenario);
    batch->ramping = false;
    for (int i = 0; i < scenario->change_count; i++)
        if (scenario->changes[i].at <= batch->since && scenario->changes[i].until > batch->since)
            batch->ramping = true;
    update(batch, 0, batch->count, batch->ramping ? time : batch->since);
}

void batch_ramp(Batch *batch, size_t first, size_t count, double time) {
    if (batch->ramping)
        update(batch, first, count, time);
}

void batch_fault(Batch *batch, Fault fault, double time) {
    if (batch->events && batch->events->fault == FAULT_NONE) {
        batch->events->fault = fault;
        batch->events->fault_time = time;
    }
}

void batch_negative(Batch *batch, int output, double time) {
    bool signed_state = output != NOT_FOUND && batch->scenario->model->outputs[output].inner;
    if (batch->events && isnan(batch->events->negative_time) && !signed_state) {
        batch->events->negative_time = time;
        batch->events->negative_output = output;
    }
}
