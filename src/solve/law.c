#include "popdial/solve/law.h"

#include "popdial/model/formulas.h"

#include <string.h>

Law law_open(Arena *arena, const Model *model) {
    void *(*open)(Arena *, const Model *) =
        model->map ? model->map->open : model->differential->open;
    size_t states = (size_t)model_state_count(model);
    int lags = model->formulas ? formulas_lag_count(model->formulas) : 0;
    size_t draws = model->formulas ? (size_t)formulas_draw_count(model->formulas) : 0;
    double *chances = lanes_new_rows(arena, draws);
    for (size_t i = 0; i < draws * LANES; i++)
        chances[i] = 0.5;
    return (Law){.model = model,
                 .chances = chances,
                 .states = (int)states,
                 .lags = lags,
                 .params = lanes_new_rows(arena, (size_t)model->param_count),
                 .state = lanes_new_rows(arena, states),
                 .lagged = lanes_new_rows(arena, (size_t)lags),
                 .result = lanes_new_rows(arena, states),
                 .context = open ? open(arena, model) : NULL};
}

void law_set(Law *law, const double *params, double time) {
    law->time = time;
    for (size_t i = 0; i < (size_t)law->model->param_count * LANES; i++)
        law->params[i] = params[i / LANES];
}

Lanes law_lanes(const Law *law, size_t count) {
    return (Lanes){count,        law->time,   law->params,  law->state,
                   law->context, law->lagged, law->chances, NULL};
}

void law_apply(const Law *law, size_t count) {
    Lanes lanes = law_lanes(law, count);
    (law->model->map ? law->model->map->next : law->model->differential->slope)(&lanes,
                                                                                law->result);
}

void law_hold_lags(const Law *law, size_t count) {
    for (int lag = 0; lag < law->lags; lag++)
        memcpy(ROW(law->lagged, lag),
               ROW(law->state, formulas_lag_state(law->model->formulas, lag)),
               count * sizeof(double));
}

void law_change(const Law *law, size_t count) {
    law_hold_lags(law, count);
    law_apply(law, count);
    for (int s = 0; law->model->map && s < law->states; s++)
        for (size_t lane = 0; lane < count; lane++)
            ROW(law->result, s)[lane] -= ROW(law->state, s)[lane];
}

void law_slopes(const Model *model, const double *params, size_t runs, const double *times,
                const double *states, size_t count, double *slopes) {
    size_t width = (size_t)model->param_count;
    Arena arena = {0};
    Law law = law_open(&arena, model);
    size_t size = (size_t)law.states;
    for (size_t first = 0; first < runs; first += LANES) {
        size_t lanes = runs - first < LANES ? runs - first : LANES;
        for (size_t i = 0; i < lanes * width; i++)
            ROW(law.params, i % width)[i / width] = params[first * width + i];
        for (size_t point = 0; point < count; point++) {
            law.time = times[point];
            for (size_t i = 0; i < size * lanes; i++)
                ROW(law.state, i / lanes)[i % lanes] = states[point * size + i / lanes];
            law_change(&law, lanes);
            for (size_t s = 0; s < size; s++)
                for (size_t lane = 0; lane < lanes; lane++)
                    slopes[((first + lane) * count + point) * size + s] = ROW(law.result, s)[lane];
        }
    }
    arena_free(&arena);
}
