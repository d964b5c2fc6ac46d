#include "written.h"

#include "popdial/base/text.h"

#include <string.h>

#define SEED_NAME "random_seed"

static Param describe_param(Arena *arena, const Declaration *declared) {
    return (Param){.name = declared->name,
                   .symbol =
                       strchr(declared->name, '_') ? text_spaced(arena, declared->name) : NULL,
                   .label = declared->label ? declared->label : "",
                   .help = declared->help ? declared->help : "a parameter of the equations",
                   .value = 1,
                   .valid = {-UNBOUNDED, UNBOUNDED},
                   .flags = PARAM_FITTED | PARAM_HEADLINE};
}

static void describe_state(Arena *arena, const Written *written, int index) {
    const Equation *state = &written->definition->states[index];
    int start = definition_find_param(
        written->definition, definition_start_name(arena, written->definition, state->name));
    Param *param = &written->params[start];
    written->outputs[written->model->first_state + index] =
        (Output){.name = state->name, .initial = start, .counted = state->counted};
    bool alone = written->definition->state_count == 1 && state->counted;
    param->symbol =
        arena_format(arena, "first %s", alone ? "size" : text_spaced(arena, state->name));
    param->flags = PARAM_INITIAL;
    param->valid.low = state->counted ? 0 : -UNBOUNDED;
    if (!written->definition->params[start].help)
        param->help = arena_format(arena, "%s when the run starts", state->name);
}

bool written_begin(Arena *arena, const Model *pattern, const Definition *definition,
                   Written *written, Error *error) {
    Definition *own = arena_copy(arena, definition, 1, sizeof *own);
    if (!definition_check(own, error) || !definition_declare_starts(arena, own, error))
        return false;
    Model *model = arena_copy(arena, pattern, 1, sizeof *model);
    *written = (Written){
        model, own, arena_new(arena, (size_t)own->param_count + 1, sizeof(Param)),
        arena_new(arena, (size_t)own->state_count + (size_t)own->named_count + 3, sizeof(Output))};
    model->definition = own;
    model->params = written->params;
    model->param_count = own->param_count;
    model->outputs = written->outputs;
    for (int i = 0; i < own->param_count; i++)
        written->params[i] = describe_param(arena, &own->params[i]);
    for (int i = 0; i < own->state_count; i++)
        describe_state(arena, written, i);
    return true;
}

bool written_add_seed(Written *written, Error *error) {
    Definition *definition = written->definition;
    if (!definition_declare(definition,
                            (Declaration){.name = SEED_NAME, .line = definition->states[0].line},
                            error))
        return false;
    written->model->param_count = definition->param_count;
    written->params[definition_find_param(definition, SEED_NAME)] =
        (Param){.name = SEED_NAME,
                .symbol = "luck",
                .label = "",
                .help = "the seed of the random draws; each number gives other paths",
                .value = 1,
                .valid = {0, UNBOUNDED},
                .slider = {1, 100},
                .flags = PARAM_SEED};
    return true;
}
