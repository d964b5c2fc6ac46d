/* What delays look back on: each lane's past, as a cubic for each step that it has taken. */
#ifndef POPDIAL_SOLVE_ODE_MEMORY_H
#define POPDIAL_SOLVE_ODE_MEMORY_H

#include "../batch.h"

typedef struct Memory Memory;

/* NULL if the model has no delays. */
Memory *memory_new(Arena *arena, Batch *batch, void *context);
void memory_free(Memory *memory);
/* Before the start, each lane stays as it is in `state`. */
void memory_start(Memory *memory, const double *state);
/* Works out the delays from the parameters in force, and returns a row for each. */
const double *memory_delays(Memory *memory, size_t first, size_t count);

/* A step. In a map it has no slopes, and holds its first value. */
typedef struct {
    Range time;
    const double *before, *after, *first_slope, *last_slope;
} Stride;

/* It replaces whatever a step taken aside has left from that time on. False if there is no room. */
bool memory_add(Memory *memory, size_t lane, const Stride *stride);
/* A row for each lag, as seen from `time`, when the states are `state`. At a jump it takes the side
 * on which `time + side` lies. A delay below zero gives NaN. */
const double *memory_recall(Memory *memory, size_t first, size_t count, double time, double side,
                            const double *state);

#endif
