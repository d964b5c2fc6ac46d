#include "batch.h"

#include "popdial/solve/changes.h"

#include <string.h>

size_t batch_usual_width(const Scenario *scenario) {
    const double most_kept = 1e5;
    if (!model_has_delays(scenario->model))
        return LANES;
    return (size_t)number_clamp(most_kept / (double)scenario_steps(scenario), 1, LANES);
}

Batch batch_new(Arena *arena, const Scenario *scenario, size_t width, Job *job) {
    size_t size = (size_t)scenario->model->param_count * LANES;
    Batch batch = {
        .scenario = scenario, .width = width, .base = lanes_new_doubles(arena, size), .job = job};
    batch.params = batch.base;
    if (scenario->change_count > 0) {
        batch.params = lanes_new_doubles(arena, size);
        batch.found = lanes_new_doubles(arena, size);
        batch.ends = arena_new(arena, size, sizeof(Range));
    }
    return batch;
}

void batch_load(Batch *batch, const double *params, size_t count) {
    size_t width = (size_t)batch->scenario->model->param_count;
    batch->count = count;
    batch->revision++;
    batch->begun = batch->ramp_count = 0;
    memset(batch->latest, 0, sizeof batch->latest);
    for (size_t param = 0; param < width; param++) {
        double *base = ROW(batch->base, param);
        double *now = ROW(batch->params, param);
        for (size_t lane = 0; lane < count; lane++)
            base[lane] = now[lane] = params[lane * width + param];
    }
}

void batch_start_states(const Batch *batch, double *state) {
    const Model *model = batch->scenario->model;
    for (int s = 0; s < model_state_count(model); s++)
        memcpy(ROW(state, s), ROW(batch->base, model->outputs[model->first_state + s].initial),
               batch->count * sizeof *state);
}

/* `shift` is a parameter, or NOT_FOUND. */
static double shift_in_lane(const Batch *batch, int shift, size_t lane) {
    return shift == NOT_FOUND ? 0 : ROW(batch->base, shift)[lane];
}

static void begin(Batch *batch, const Change *change) {
    const Change *before = batch->latest[change->target];
    double *found = ROW(batch->found, change->target);
    int shift = model_shift_of(batch->scenario->model, change->target);
    for (size_t lane = 0; lane < batch->count; lane++)
        found[lane] = before ? changes_along(batch->scenario, before, found[lane],
                                             shift_in_lane(batch, shift, lane), change->at)
                             : ROW(batch->base, change->target)[lane];
    batch->latest[change->target] = change;
}

static void take_up(Batch *batch, const Change *change, double since) {
    bool under_way = change->until > since;
    int shift = model_shift_of(batch->scenario->model, change->target);
    Range *ends = ROW(batch->ends, batch->ramp_count);
    for (size_t lane = 0; lane < batch->count; lane++) {
        if (under_way)
            ends[lane] =
                changes_ends(batch->scenario, change, ROW(batch->found, change->target)[lane],
                             shift_in_lane(batch, shift, lane));
        else
            ROW(batch->params, change->target)[lane] = change->value;
    }
    if (under_way)
        batch->ramps[batch->ramp_count++] = change;
}

void batch_enter(Batch *batch, double time) {
    const Scenario *scenario = batch->scenario;
    double since = time + scenario_tolerance(scenario);
    for (; batch->begun < scenario->change_count && scenario->changes[batch->begun].at <= since;
         batch->begun++)
        if (scenario->changes[batch->begun].kind == CHANGE_SET)
            begin(batch, &scenario->changes[batch->begun]);
    batch->ramp_count = 0;
    batch->revision++;
    for (int param = 0; param < scenario->model->param_count; param++)
        if (batch->latest[param])
            take_up(batch, batch->latest[param], since);
    batch_ramp(batch, 0, batch->count, time);
}

void batch_ramp(Batch *batch, size_t first, size_t count, double time) {
    for (int i = 0; i < batch->ramp_count; i++) {
        const Change *ramp = batch->ramps[i];
        const Range *ends = ROW(batch->ends, i);
        double *now = ROW(batch->params, ramp->target);
        double share = changes_share(ramp, time);
        bool over = time >= ramp->until;
        for (size_t lane = first; lane < first + count; lane++)
            now[lane] = over ? ramp->value : changes_between(ends[lane], share);
    }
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
