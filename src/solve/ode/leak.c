/* A flow joins two states if nudging what it depends on takes from one and gives to the other. One
 * that is a bare number shows by slopes that add up to nothing. */
#include "popdial/solve/leak.h"

#include "popdial/solve/changes.h"
#include "popdial/solve/law.h"

#include <string.h>

static const double NUDGE = 1e-3;    /* relative */
static const double ROUNDING = 1e-9; /* as a share of the drain */

/* The state that gains most from `before` to `after`, if `from` loses. */
static int gainer(const Model *model, int from, const double *before, const double *after) {
    double most = ROUNDING * fabs(after[from]);
    int found = NOT_FOUND;
    if (!(before[from] - after[from] > most))
        return NOT_FOUND;
    for (int s = 0; s < model_state_count(model); s++) {
        if (after[s] - before[s] > most) {
            most = after[s] - before[s];
            found = s;
        }
    }
    return found;
}

static int gainer_in_closed_system(const Model *model, int from, const double *slopes) {
    const double none[MAX_OUTPUTS] = {0};
    double sum = 0;
    for (int s = 0; s < model_state_count(model); s++)
        sum += slopes[s];
    return fabs(sum) < ROUNDING * -slopes[from] ? gainer(model, from, none, slopes) : NOT_FOUND;
}

/* Sets of slopes: as they are; with each parameter nudged; with each state nudged. */
static const double *nudged_slopes(Arena *arena, const Scenario *scenario, double time,
                                   const double *state) {
    size_t width = (size_t)scenario->model->param_count;
    size_t outputs = (size_t)model_state_count(scenario->model);
    double *params = arena_new(arena, (1 + width) * width, sizeof *params);
    double *states = arena_new(arena, outputs * outputs, sizeof *states);
    double *slopes = arena_new(arena, (1 + width + outputs) * outputs, sizeof *slopes);
    double times[MAX_OUTPUTS];
    for (size_t k = 0; k < width; k++)
        params[k] = changes_value(scenario, (int)k, scenario->params[k], time, time);
    for (size_t k = 0; k < width; k++) {
        memcpy(params + (1 + k) * width, params, width * sizeof *params);
        params[(1 + k) * width + k] *= 1 + NUDGE;
    }
    for (size_t s = 0; s < outputs; s++) {
        memcpy(states + s * outputs, state, outputs * sizeof *states);
        states[s * outputs + s] *= 1 + NUDGE;
        times[s] = time;
    }
    law_slopes(scenario->model, params, 1 + width, &time, state, 1, slopes);
    law_slopes(scenario->model, params, 1, times, states, outputs, slopes + (1 + width) * outputs);
    return slopes;
}

bool leak_find(const Scenario *scenario, double time, const double *state, Leak *leak) {
    const Model *model = scenario->model;
    Arena arena = {0};
    const double *slopes = nudged_slopes(&arena, scenario, time, state);
    *leak = (Leak){NOT_FOUND, NOT_FOUND};
    for (int s = 0; s < model_state_count(model) && leak->to == NOT_FOUND; s++) {
        bool overdrawn = model->map ? state[s] + slopes[s] < 0 : state[s] == 0 && slopes[s] < 0;
        if (!model->outputs[s].counted || !overdrawn)
            continue;
        leak->from = s;
        for (int k = 1; k <= model->param_count + model_state_count(model) && leak->to == NOT_FOUND;
             k++)
            leak->to = gainer(model, s, slopes, slopes + (ptrdiff_t)k * model_state_count(model));
        if (leak->to == NOT_FOUND)
            leak->to = gainer_in_closed_system(model, s, slopes);
    }
    arena_free(&arena);
    return leak->to != NOT_FOUND;
}
