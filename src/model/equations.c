/* The user's own system. The registry holds a pattern, from which each definition makes a model. */
#include "models.h"
#include "written.h"

#include "popdial/model/formulas.h"

static const Differential LAW = {.slope = formulas_evaluate, .open = formulas_open};
static const Recurrence MAP = {.next = formulas_evaluate, .open = formulas_open};

static const char *write_out(Arena *arena, const Definition *definition) {
    Notes lines = {0};
    for (const Equation *state = definition->states;
         state < definition->states + definition->state_count; state++)
        NOTE(&lines, arena, definition->gives == GIVES_NEXT ? "next %s = %s" : "d%s/dt = %s",
             state->name, state->formula);
    for (int i = 0; i < definition->named_count; i++)
        NOTE(&lines, arena, "%s = %s", definition->named[i].name, definition->named[i].formula);
    return notes_join(&lines, arena, "\n");
}

static const Model *define(Arena *arena, const Definition *definition, Error *error) {
    Written written;
    if (!written_begin(arena, &MODEL_EQUATIONS, definition, &written, error))
        return NULL;
    Model *model = written.model;
    model->output_count = definition->state_count;
    for (int i = 0; i < definition->named_count; i++)
        written.outputs[model->output_count++] =
            (Output){.name = definition->named[i].name, .initial = NOT_FOUND};
    model->equation = write_out(arena, definition);
    model->formulas = formulas_compile(arena, model, error);
    if (!model->formulas)
        return NULL;
    if (definition->gives == GIVES_NEXT) {
        model->differential = NULL;
        model->map = &MAP;
        model->method = "generations";
    } else if (formulas_lag_count(model->formulas) > 0) {
        model->method = "rk4";
    }
    return formulas_draw_count(model->formulas) == 0 || written_add_seed(&written, error) ? model
                                                                                          : NULL;
}

const Model MODEL_EQUATIONS = {
    .name = "equations",
    .title = "Own equations",
    .tab = "Own equations",
    .tab_brief = "Equations",
    .example = "predator-prey",
    .method = "rk45",
    .span = {0, 100},
    .differential = &LAW,
    .define = define,
    .shared_axis = true,
};
