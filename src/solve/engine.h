/* What the driver needs from a family of methods. The state is a flat array that the driver owns
 * and may copy; everything else that an engine keeps is scratch. */
#ifndef POPDIAL_SOLVE_ENGINE_H
#define POPDIAL_SOLVE_ENGINE_H

#include "batch.h"

typedef struct {
    bool indicators; /* false if only the first output is wanted, and of a pyramid only the bars */
    bool pyramid;
} Wanted;

struct Engine {
    size_t (*width)(const Scenario *scenario); /* the most runs at a time */
    /* Returns the engine's workspace, and the state's size in doubles. */
    void *(*open)(Arena *arena, Batch *batch, size_t *size);
    void (*close)(void *work); /* optional */
    void (*start)(void *work, double *state);
    /* False once every lane has failed. */
    bool (*step)(void *work, double time, double span, double *state);
    void (*shock)(void *work, const Change *shock, double *state);
    /* Points `sample` at the outputs. */
    void (*observe)(void *work, double time, const double *state, Wanted wanted, Sample *sample);
};

extern const Engine ENGINE_ODE;
extern const Engine ENGINE_GENERATIONS;
extern const Engine ENGINE_CRANK_NICOLSON;
extern const Engine ENGINE_CHARACTERISTICS;

#endif
