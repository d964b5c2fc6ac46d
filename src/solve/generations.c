/* The engine for maps. A state holds until the next whole step from the start, so there is nothing
 * between generations. */
#include "engine.h"
#include "ode/memory.h"

#include "long_growth.h"
#include "popdial/base/matrix.h"
#include "popdial/base/random.h"
#include "popdial/model/elementary.h"
#include "popdial/model/formulas.h"
#include "popdial/solve/changes.h"

typedef struct {
    Batch *batch;
    const Model *model;
    void *context;
    int states, draws, seed;
    double tolerance;
    double *next, *chances, *outputs;
    Memory *memory;
    /* A stage matrix's entries, and the parameters for which λ was last found. */
    double *entries;
    unsigned long revision;
    Law law; /* for its long-run growth */
    double *trials;
} Generations;

static void *open_generations(Arena *arena, Batch *batch, size_t *size) {
    const Model *model = batch->scenario->model;
    Generations *map = arena_new(arena, 1, sizeof *map);
    *map = (Generations){.batch = batch,
                         .model = model,
                         .context = model->map->open(arena, model),
                         .states = model_state_count(model),
                         .draws = formulas_draw_count(model->formulas),
                         .seed = model_param_with(model, PARAM_SEED),
                         .tolerance = scenario_tolerance(batch->scenario),
                         .outputs = lanes_new_rows(arena, (size_t)model->output_count),
                         .entries =
                             lanes_new_rows(arena, (size_t)formulas_entry_count(model->formulas))};
    map->next = lanes_new_rows(arena, (size_t)map->states);
    map->chances = lanes_new_rows(arena, (size_t)map->draws);
    map->trials = lanes_new_rows(arena, (size_t)map->draws);
    if (model_has_stages(model) && model_long_growth(model) != model->growth_output)
        map->law = law_open(arena, model);
    map->memory = memory_new(arena, batch, map->context);
    *size = (size_t)map->states * LANES;
    return map;
}

static void close_generations(void *work) {
    memory_free(((Generations *)work)->memory);
}

static void start(void *work, double *state) {
    const Generations *map = work;
    batch_start_states(map->batch, state);
    if (map->memory)
        memory_start(map->memory, state);
}

static double generation_at(const Generations *map, double time) {
    return floor(time - map->batch->scenario->start + map->tolerance);
}

/* A draw depends only on the seed, its place in the formulas and the generation. A delay is rounded
 * to whole generations. */
static Lanes lanes_at(const Generations *map, double generation, const double *state) {
    Batch *batch = map->batch;
    double time = batch->scenario->start + generation;
    batch_ramp(batch, 0, batch->count, time);
    for (int draw = 0; draw < map->draws; draw++)
        random_fill(ROW(batch->params, map->seed), (uint64_t)draw, (uint64_t)generation,
                    ROW(map->chances, draw), batch->count);
    return (Lanes){
        batch->count,
        time,
        batch->params,
        state,
        map->context,
        map->memory ? memory_recall(map->memory, 0, batch->count, time, 0.5, state) : NULL,
        map->chances,
        NULL};
}

/* Whether every value is positive and finite, as nearly all are. */
VECTORISED static bool take_next(const Generations *map, double *restrict state) {
    uint64_t odd = 0;
    for (int s = 0; s < map->states; s++) {
        for (size_t i = 0, count = map->batch->count; i < count; i++) {
            ROW(state, s)[i] = ROW(map->next, s)[i];
            odd |= elementary_oddness(ROW(map->next, s)[i]);
        }
    }
    return odd >> 63 == 0;
}

/* A head count that would fall below zero has run out. False if the lane has failed. */
static bool settle_lane(const Generations *map, size_t lane, double time, double *state) {
    Events *events = map->batch->events;
    bool finite = true;
    for (int s = 0; s < map->states; s++) {
        int output = map->model->first_state + s;
        double *value = &ROW(state, s)[lane];
        finite = finite && isfinite(*value);
        if (!(*value < 0) || !finite)
            continue;
        if (!map->model->outputs[output].counted) {
            batch_negative(map->batch, output, time);
            continue;
        }
        *value = 0;
        if (events && isnan(events->extinct_time)) {
            events->extinct_time = time;
            events->extinct_output = output;
        }
    }
    for (int s = 0; s < map->states && !finite; s++)
        ROW(state, s)[lane] = MISSING;
    return finite;
}

/* Notes a fraction of a trial, and people who are there only because a count stops at zero. */
static void watch(const Generations *map, const Lanes *lanes, Events *events) {
    double before = 0, after = 0, lacking = 0;
    events->evaluations++;
    if (events->fractional_trials == 0)
        events->fractional_trials = formulas_fractional_trials(lanes, map->trials);
    for (int s = 0; s < map->states; s++) {
        if (!map->model->outputs[map->model->first_state + s].counted)
            continue;
        before += *ROW(lanes->state, s);
        after += *ROW(map->next, s);
        lacking -= fmin(0, *ROW(map->next, s));
    }
    events->made_people |= after <= before * (1 + 1e-9) && after + lacking > before * (1 + 1e-9);
}

static bool step(void *work, double time, double span, double *state) {
    const Generations *map = work;
    Batch *batch = map->batch;
    double generation = generation_at(map, time);
    if (generation_at(map, time + span) == generation)
        return true;
    Lanes lanes = lanes_at(map, generation, state);
    map->model->map->next(&lanes, map->next);
    for (size_t lane = 0; map->memory && lane < batch->count; lane++)
        memory_add(map->memory, lane,
                   &(Stride){{lanes.time, lanes.time + 1}, state, map->next, NULL, NULL});
    if (batch->events)
        watch(map, &lanes, batch->events);
    if (take_next(map, state))
        return true;
    bool alive = false;
    for (size_t lane = 0; lane < batch->count; lane++)
        alive |= settle_lane(map, lane, lanes.time + 1, state);
    if (!alive)
        batch_fault(batch, FAULT_OVERFLOW, time);
    return alive;
}

/* A shock to the total falls on the stages in proportion, or if there is nobody, on the first. */
static void shock(void *work, const Change *change, double *state) {
    const Generations *map = work;
    int own = change->target - map->model->first_state;
    for (size_t lane = 0; lane < map->batch->count; lane++) {
        double total = 0;
        for (int s = 0; own < 0 && s < map->states; s++)
            total += ROW(state, s)[lane];
        double factor = change->kind == CHANGE_SCALE ? change->value
                                                     : changes_shocked(change, total, true) / total;
        for (int s = 0; total != 0 && s < map->states; s++)
            ROW(state, s)[lane] *= factor;
        double *level = &ROW(state, own < 0 ? 0 : own)[lane];
        *level = total != 0
                     ? *level
                     : changes_shocked(change, *level, map->model->outputs[change->target].counted);
    }
}

/* No entry is negative, so the largest eigenvalue is also the rightmost (Perron and Frobenius). */
static double growth_factor(const Generations *map, size_t lane) {
    const Formulas *formulas = map->model->formulas;
    double matrix[MAX_STAGES * MAX_STAGES];
    double real[MAX_STAGES];
    double imaginary[MAX_STAGES];
    Eigen eigen = {real, imaginary, NULL, NULL};
    if (!formulas_matrix(formulas, map->entries, lane, map->states, matrix))
        return MISSING;
    return eigen_solve(map->states, matrix, eigen) ? real[eigen_rightmost(map->states, eigen)]
                                                   : MISSING;
}

static void observe(void *work, double time, const double *state, Wanted wanted, Sample *sample) {
    Generations *map = work;
    const Model *model = map->model;
    sample->outputs = state;
    if (model->output_count == map->states)
        return;
    Lanes lanes = lanes_at(map, generation_at(map, time), state);
    formulas_outputs(&lanes, map->outputs);
    sample->outputs = map->outputs;
    bool known = map->revision == map->batch->revision && map->batch->ramp_count == 0 &&
                 !formulas_entries_vary(model->formulas);
    if (!model_has_stages(model) || !wanted.indicators || known)
        return;
    if (map->law.model && (map->revision != map->batch->revision || map->batch->ramp_count > 0))
        long_growth_find(map->batch, &map->law, ROW(map->outputs, model_long_growth(model)));
    map->revision = map->batch->revision;
    formulas_entries(&lanes, map->entries);
    for (size_t lane = 0; lane < lanes.count; lane++)
        ROW(map->outputs, model->growth_output)[lane] = growth_factor(map, lane);
}

const Engine ENGINE_GENERATIONS = {
    .width = batch_usual_width,
    .open = open_generations,
    .close = close_generations,
    .start = start,
    .step = step,
    .shock = shock,
    .observe = observe,
};
