/* A model's right-hand side alone, at any states, without changes. It is not for age models. Every
 * draw gives its median. */
#ifndef POPDIAL_SOLVE_LAW_H
#define POPDIAL_SOLVE_LAW_H

#include "popdial/model/model.h"

/* Each array has a row of lanes for each of its members. */
typedef struct {
    const Model *model;
    int states, lags;
    double time;
    double *params, *state, *lagged, *chances, *result;
    void *context;
} Law;

Law law_open(Arena *arena, const Model *model);
/* The same parameters in every lane. */
void law_set(Law *law, const double *params, double time);
Lanes law_lanes(const Law *law, size_t count);
/* Leaves the slopes, or the next generation, in `result`. */
void law_apply(const Law *law, size_t count);
/* Sets `lagged` as if the states had always been what they are. */
void law_hold_lags(const Law *law, size_t count);
/* With the lags held, leaves the slopes, or what one generation adds. */
void law_change(const Law *law, size_t count);

/* That change, for each run and each of `count` points: states[point * states + state] gives
 * slopes[(run * count + point) * states + state]. */
void law_slopes(const Model *model, const double *params, size_t runs, const double *times,
                const double *states, size_t count, double *slopes);

#endif
