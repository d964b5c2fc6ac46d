#include "memory.h"

#include "popdial/model/formulas.h"

#include <stdlib.h>
#include <string.h>

/* A piece is its start, one over its length, and four coefficients for each lag. */
enum { START, PER_TIME, CUBICS, FIRST_ROOM = 64, SPARE_PIECES = 8192 };

typedef struct {
    double *pieces;
    size_t count, room;
    double end; /* of the last piece */
} Trail;

struct Memory {
    Batch *batch;
    void *context;
    int lags;
    int *states; /* of each lag */
    size_t piece_size, most_pieces;
    double tolerance;
    bool delays_change;              /* so nothing can be forgotten */
    unsigned long revision;          /* of the delays */
    double *delays, *lagged, *first; /* a row for each lag */
    size_t *cursors;                 /* likewise: the piece that it last looked at */
    Trail trails[LANES];
};

Memory *memory_new(Arena *arena, Batch *batch, void *context) {
    const Scenario *scenario = batch->scenario;
    if (!model_has_delays(scenario->model))
        return NULL;
    size_t lags = (size_t)formulas_lag_count(scenario->model->formulas);
    Memory *memory = arena_new(arena, 1, sizeof *memory);
    *memory = (Memory){.batch = batch,
                       .context = context,
                       .lags = (int)lags,
                       .states = arena_new(arena, lags, sizeof(int)),
                       .tolerance = scenario_tolerance(scenario),
                       .piece_size = CUBICS + 4 * lags,
                       .most_pieces = 4 * scenario_steps(scenario) + SPARE_PIECES,
                       .delays = lanes_new_rows(arena, lags),
                       .lagged = lanes_new_rows(arena, lags),
                       .first = lanes_new_rows(arena, lags),
                       .cursors = arena_new(arena, lags * LANES, sizeof(size_t))};
    for (int i = 0; i < memory->lags; i++)
        memory->states[i] = formulas_lag_state(scenario->model->formulas, i);
    for (int i = 0; i < scenario->change_count; i++)
        memory->delays_change |= scenario->changes[i].kind == CHANGE_SET;
    return memory;
}

void memory_free(Memory *memory) {
    for (size_t lane = 0; memory && lane < LANES; lane++)
        free(memory->trails[lane].pieces);
}

void memory_start(Memory *memory, const double *state) {
    for (size_t lane = 0; lane < memory->batch->count; lane++) {
        memory->trails[lane].count = 0;
        memory->trails[lane].end = memory->batch->scenario->start;
        for (int lag = 0; lag < memory->lags; lag++)
            ROW(memory->first, lag)[lane] = ROW(state, memory->states[lag])[lane];
    }
}

const double *memory_delays(Memory *memory, size_t first, size_t count) {
    const Batch *batch = memory->batch;
    if (memory->revision != batch->revision) {
        first = 0;
        count = batch->count;
    } else if (batch->ramp_count == 0) {
        return memory->delays;
    }
    memory->revision = batch->revision;
    formulas_delays(
        &(Lanes){.count = count, .params = batch->params + first, .context = memory->context},
        memory->delays + first);
    return memory->delays;
}

/* Forgets what no delay can reach from the start of the scenario's present step. */
static void forget(const Memory *memory, size_t lane, Trail *trail, double time) {
    double longest = 0;
    size_t gone = 0;
    for (int lag = 0; lag < memory->lags; lag++)
        longest = fmax(longest, ROW(memory->delays, lag)[lane]);
    double needed = time - longest - 2 * memory->batch->scenario->step;
    while (gone + 1 < trail->count &&
           trail->pieces[(gone + 1) * memory->piece_size + START] < needed)
        gone++;
    trail->count -= gone;
    memmove(trail->pieces, trail->pieces + gone * memory->piece_size,
            trail->count * memory->piece_size * sizeof(double));
    for (int lag = 0; lag < memory->lags; lag++) {
        size_t *cursor = &ROW(memory->cursors, lag)[lane];
        *cursor -= *cursor < gone ? *cursor : gone;
    }
}

static bool make_room(const Memory *memory, size_t lane, Trail *trail, double time) {
    if (trail->count > 0 && !memory->delays_change)
        forget(memory, lane, trail, time);
    if (trail->count >= trail->room / 2 && trail->room < memory->most_pieces) {
        trail->room = trail->room == 0 ? FIRST_ROOM : 2 * trail->room;
        trail->pieces =
            heap_resize(trail->pieces, trail->room * memory->piece_size, sizeof(double));
    }
    return trail->count < trail->room;
}

/* Hermite's cubic. With a Runge-Kutta step's first and last stages, it is that method's natural
 * continuous extension (Zennaro 1986), which keeps its order. */
bool memory_add(Memory *memory, size_t lane, const Stride *stride) {
    Trail *trail = &memory->trails[lane];
    double span = stride->time.high - stride->time.low;
    while (trail->count > 0 && trail->pieces[(trail->count - 1) * memory->piece_size + START] >=
                                   stride->time.low - memory->tolerance)
        trail->count--;
    if (trail->count == trail->room && !make_room(memory, lane, trail, stride->time.low))
        return false;
    double *piece = trail->pieces + trail->count++ * memory->piece_size;
    piece[START] = stride->time.low;
    piece[PER_TIME] = 1 / span;
    trail->end = stride->time.high;
    for (int lag = 0; lag < memory->lags; lag++) {
        size_t at = (size_t)memory->states[lag] * LANES + lane;
        double *cubic = piece + CUBICS + 4 * lag;
        double rise = stride->after[at] - stride->before[at];
        double first = stride->first_slope ? span * stride->first_slope[at] : 0;
        double last = stride->last_slope ? span * stride->last_slope[at] : 0;
        cubic[0] = stride->before[at];
        cubic[1] = first;
        cubic[2] = stride->first_slope ? 3 * rise - 2 * first - last : 0;
        cubic[3] = stride->first_slope ? first + last - 2 * rise : 0;
    }
    return true;
}

static inline double look_up(const Memory *memory, size_t lane, int lag, double time, double side) {
    const Trail *trail = &memory->trails[lane];
    size_t size = memory->piece_size;
    size_t *cursor = &ROW(memory->cursors, lag)[lane];
    size_t at = *cursor < trail->count ? *cursor : trail->count - 1;
    while (at + 1 < trail->count && trail->pieces[(at + 1) * size + START] <= time + side)
        at++;
    while (at > 0 && trail->pieces[at * size + START] > time + side)
        at--;
    *cursor = at;
    const double *piece = trail->pieces + at * size;
    const double *cubic = piece + CUBICS + 4 * lag;
    double share = (time - piece[START]) * piece[PER_TIME];
    return cubic[0] + share * (cubic[1] + share * (cubic[2] + share * cubic[3]));
}

const double *memory_recall(Memory *memory, size_t first, size_t count, double time, double side,
                            const double *state) {
    const Scenario *scenario = memory->batch->scenario;
    const double *delays = memory_delays(memory, first, count);
    for (int lag = 0; lag < memory->lags; lag++) {
        bool counted = scenario->model->outputs[memory->states[lag]].counted;
        for (size_t lane = first; lane < first + count; lane++) {
            double delay = ROW(delays, lag)[lane];
            const Trail *trail = &memory->trails[lane];
            double value = ROW(state, memory->states[lag])[lane];
            if (!(delay >= 0))
                value = MISSING;
            else if (time - delay + side < scenario->start)
                value = ROW(memory->first, lag)[lane];
            else if (delay > fabs(side) && trail->count > 0 && time - delay + side < trail->end)
                value = look_up(memory, lane, lag, time - delay, side);
            ROW(memory->lagged, lag)[lane] = counted && value < 0 ? 0 : value;
        }
    }
    return memory->lagged;
}
