/* The engine for differential equations, whichever stepper moves them. */
#include "../engine.h"
#include "ode.h"

#include "popdial/model/elementary.h"
#include "popdial/model/formulas.h"
#include "popdial/solve/changes.h"

static void *open_ode(Arena *arena, Batch *batch, size_t *size) {
    const Model *model = batch->scenario->model;
    const Method *method = batch->scenario->method;
    int states = model_state_count(model);
    Ode *ode = arena_new(arena, 1, sizeof *ode);
    *ode = (Ode){.batch = batch,
                 .model = model,
                 .method = method,
                 .states = states,
                 .timed = solve_depends_on_time(model)};
    double *rows = lanes_new_rows(arena, (RK_STAGES + 4) * (size_t)states);
    for (int i = 0; i < RK_STAGES; i++)
        ode->stage[i] = ROW(rows, i * states);
    ode->before = ROW(rows, RK_STAGES * states);
    ode->trial = ROW(ode->before, states);
    ode->spare = ROW(ode->trial, states);
    ode->probe = ROW(ode->spare, states);
    ode->context = model->differential->open ? model->differential->open(arena, model) : NULL;
    if (method->theta > 0 || method->rosenbrock) {
        ode->swaps = lanes_new_rows(arena, (size_t)states * (size_t)states);
        ode->jacobian = lanes_new_rows(arena, (size_t)states * (size_t)states);
        ode->system = lanes_new_rows(arena, (size_t)states * (size_t)(states + 1));
    }
    for (int i = 0; method->rosenbrock && i < method->rosenbrock->stages; i++)
        ode->increment[i] = lanes_new_rows(arena, (size_t)states);
    if (model->output_count > states)
        ode->outputs = lanes_new_rows(arena, (size_t)model->output_count);
    ode->memory = memory_new(arena, batch, ode->context);
    ode->echoes = ode->memory ? delayed_open(arena, batch) : NULL;
    if (method->adaptive)
        adaptive_open(arena, ode);
    *size = (size_t)(states + method->adaptive) * LANES;
    return ode;
}

static void close_ode(void *work) {
    memory_free(((Ode *)work)->memory);
}

static void start(void *work, double *state) {
    Ode *ode = work;
    ode->count = ode->batch->count;
    batch_start_states(ode->batch, state);
    for (size_t i = 0; ode->method->adaptive && i < ode->count; i++)
        ROW(state, ode->states)[i] = UNBOUNDED;
    if (ode->memory)
        memory_start(ode->memory, state);
}

/* Whether every value is positive and finite, as nearly all are. They are also copied, if there is
 * a `copy`. */
KERNEL bool scan(const Ode *ode, const double *state, double *restrict copy) {
    uint64_t odd = 0;
    for (int s = 0; s < ode->states; s++) {
        for (size_t i = 0, count = ode->count; i < count; i++) {
            odd |= elementary_oddness(ROW(state, s)[i]);
            if (copy)
                ROW(copy, s)[i] = ROW(state, s)[i];
        }
    }
    return odd >> 63 == 0;
}

VECTORISED static bool all_ordinary(const Ode *ode, const double *state) {
    return scan(ode, state, NULL);
}

VECTORISED static void begin_step(Ode *ode, const double *state) {
    ode->resting = !scan(ode, state, ode->before);
}

/* A lane fails as a whole. Returns whether any is left. */
static bool drop_overflows(Ode *ode, double time, double *state) {
    bool alive = false;
    for (size_t i = 0; i < ode->count; i++) {
        bool finite = true;
        for (int s = 0; s < ode->states; s++)
            finite = finite && isfinite(ROW(state, s)[i]);
        alive = alive || finite;
        if (!finite) {
            Ode lane = ode_lane(ode, i);
            ode_fail(&lane, FAULT_OVERFLOW, time, state);
        }
    }
    return alive;
}

static bool step(void *work, double time, double span, double *state) {
    Ode *ode = work;
    begin_step(ode, state);
    (ode->memory ? delayed_advance : ode->method->advance)(ode, time, span, state);
    if (all_ordinary(ode, state))
        return true;
    /* An adaptive method has checked each of its own steps. */
    if (!ode->method->adaptive)
        extinction_check(ode, time, span, state);
    return drop_overflows(ode, time, state);
}

static void shock(void *work, const Change *change, double *state) {
    const Ode *ode = work;
    double *levels = ROW(state, change->target);
    for (size_t i = 0; i < ode->count; i++)
        levels[i] = changes_shocked(change, levels[i], ode->model->outputs[change->target].counted);
}

static void observe(void *work, double time, const double *state, Wanted wanted, Sample *sample) {
    Ode *ode = work;
    sample->outputs = state;
    if (!ode->outputs || !wanted.indicators)
        return;
    batch_ramp(ode->batch, 0, ode->count, time);
    ode->middle = UNBOUNDED;
    Lanes lanes = ode_lanes(ode, time, state);
    formulas_outputs(&lanes, ode->outputs);
    sample->outputs = ode->outputs;
}

const Engine ENGINE_ODE = {
    .width = batch_usual_width,
    .open = open_ode,
    .close = close_ode,
    .start = start,
    .step = step,
    .shock = shock,
    .observe = observe,
};
