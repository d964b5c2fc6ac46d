#include "popdial/model/formulas.h"

#include "formula/parser.h"
#include "formula/steps.h"
#include "formula/tape.h"

struct Formulas {
    Tape equations, switches;
};

typedef struct {
    const Formulas *formulas;
    double *scratch, *switch_scratch;
} Context;

static Scope scope_of(Graph *graph, const Model *model) {
    size_t room = (size_t)model->output_count + (size_t)model->param_count;
    Scope scope = {arena_new(graph->arena, room, sizeof(const char *)),
                   arena_new(graph->arena, room, sizeof(int)), 0};
    for (int i = 0; i < model->output_count; i++) {
        scope.names[scope.count] = model->outputs[i].name;
        scope.terms[scope.count++] = graph_leaf(graph, OP_STATE, i);
    }
    for (int i = 0; i < model->param_count; i++) {
        scope.names[scope.count] = model->params[i].name;
        scope.terms[scope.count++] = graph_leaf(graph, OP_PARAM, i);
    }
    return scope;
}

static const Formulas *compile(Arena *arena, Graph *graph, const Model *model, Error *error) {
    const Definition *definition = model->definition;
    Scope scope = scope_of(graph, model);
    int results[MAX_OUTPUTS];
    for (int i = 0; i < definition->equation_count; i++) {
        const Equation *equation = &definition->equations[i];
        results[i] = parser_read(graph, &scope, equation->formula, error);
        if (results[i] == NO_TERM) {
            error_place(error, "%d: the equation for %s", equation->line, equation->name);
            return NULL;
        }
    }
    Formulas *formulas = arena_new(arena, 1, sizeof *formulas);
    formulas->equations = tape_new(arena, graph, results, definition->equation_count);
    int steps = steps_term(graph);
    if (steps != NO_TERM)
        formulas->switches = tape_new(arena, graph, &steps, 1);
    return formulas;
}

const Formulas *formulas_compile(Arena *arena, const Model *model, Error *error) {
    Arena scratch = {0};
    const Formulas *formulas = compile(arena, &(Graph){.arena = &scratch}, model, error);
    arena_free(&scratch);
    return formulas;
}

bool formulas_use_time(const Formulas *formulas) {
    return formulas->equations.has_time;
}

bool formulas_switch(const Formulas *formulas) {
    return formulas->switches.length > 0;
}

void *formulas_open(Arena *arena, const Model *model) {
    const Formulas *formulas = model->formulas;
    Context context = {formulas, tape_scratch(arena, &formulas->equations),
                       formulas_switch(formulas) ? tape_scratch(arena, &formulas->switches) : NULL};
    return arena_copy(arena, &context, 1, sizeof context);
}

void formulas_evaluate(const Lanes *lanes, double *restrict results) {
    const Context *context = lanes->context;
    tape_run(&context->formulas->equations, context->scratch, lanes, results);
}

double formulas_switch_level(const Lanes *lane) {
    const Context *context = lane->context;
    double level = 0;
    tape_run(&context->formulas->switches, context->switch_scratch, lane, &level);
    return level;
}
