/* From a definition to its tapes. */
#include "compiled.h"
#include "steps.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Graph graph;
    Scope scope;
    const Definition *definition;
    Formulas *formulas;
    int law[MAX_STAGES], outputs[MAX_OUTPUTS];
    Error *error;
} Compiler;

static int give_name(Scope *scope, const char *name, int term) {
    scope->names[scope->count] = name;
    return scope->terms[scope->count++] = term;
}

static void open_scope(Compiler *compiler, int first_state) {
    const Definition *definition = compiler->definition;
    Graph *graph = &compiler->graph;
    compiler->scope =
        (Scope){.names = arena_new(graph->arena, MAX_OUTPUTS + MAX_PARAMS, sizeof(const char *)),
                .terms = arena_new(graph->arena, MAX_OUTPUTS + MAX_PARAMS, sizeof(int)),
                .may_lag = definition->gives != GIVES_MATRIX,
                .may_draw = definition->gives != GIVES_SLOPE};
    for (int i = 0; i < definition->state_count; i++)
        compiler->outputs[first_state + i] =
            give_name(&compiler->scope, definition->states[i].name, graph_leaf(graph, OP_STATE, i));
    for (int i = 0; i < definition->param_count; i++)
        give_name(&compiler->scope, definition->params[i].name, graph_leaf(graph, OP_PARAM, i));
}

/* The first named quantity that this one uses and that has no term yet; or NOT_FOUND. */
static int awaited(const Compiler *compiler, int index, const int *terms) {
    const Definition *definition = compiler->definition;
    Notes names = parser_names(compiler->graph.arena, definition->named[index].formula);
    for (size_t i = 0; i < names.count; i++) {
        int other = definition_find(definition->named, definition->named_count, names.lines[i]);
        if (other != NOT_FOUND && terms[other] == NO_TERM)
            return other;
    }
    return NOT_FOUND;
}

/* They may come in any order. */
static bool read_named(Compiler *compiler) {
    const Definition *definition = compiler->definition;
    int *terms = compiler->outputs + definition->state_count;
    int count = definition->named_count;
    for (int i = 0; i < count; i++)
        terms[i] = NO_TERM;
    for (int done = 0; done < count; done++) {
        int next = 0;
        while (terms[next] != NO_TERM)
            next++;
        for (int hops = 0, other = 0; (other = awaited(compiler, next, terms)) != NOT_FOUND;
             next = other)
            if (hops++ == count)
                return REFUSE(compiler->error, "%d: %s is defined in terms of itself",
                              definition->named[next].line, definition->named[next].name);
        const Equation *named = &definition->named[next];
        terms[next] =
            parser_read(&compiler->graph, &compiler->scope, named->formula, compiler->error);
        if (terms[next] == NO_TERM)
            return PLACED(compiler->error, "%d: the formula for %s", named->line, named->name);
        give_name(&compiler->scope, named->name, terms[next]);
    }
    return true;
}

static bool read_equations(Compiler *compiler) {
    if (!read_named(compiler))
        return false;
    for (int i = 0; i < compiler->definition->state_count; i++) {
        const Equation *equation = &compiler->definition->states[i];
        compiler->law[i] =
            parser_read(&compiler->graph, &compiler->scope, equation->formula, compiler->error);
        if (compiler->law[i] == NO_TERM)
            return PLACED(compiler->error, "%d: the equation for %s", equation->line,
                          equation->name);
    }
    return true;
}

static int read_entry(Compiler *compiler, int place) {
    const Definition *definition = compiler->definition;
    int term = parser_read(&compiler->graph, &compiler->scope, definition->entries[place].formula,
                           compiler->error);
    const Term *read = term == NO_TERM ? NULL : &compiler->graph.terms[term];
    if (read && (read->operation != OP_NUMBER || (read->value >= 0 && isfinite(read->value))))
        return term;
    if (read)
        error_set(compiler->error, ERROR_INPUT, "it must be a number from 0 up, not %s",
                  number_plain(read->value).text);
    error_place(compiler->error, "%d: the entry from %s to %s", definition->entries[place].line,
                definition->states[place % definition->state_count].name,
                definition->states[place / definition->state_count].name);
    return NO_TERM;
}

static int add_to(Graph *graph, int sum, int term) {
    return sum == NO_TERM ? term : graph_binary(graph, OP_ADD, sum, term);
}

static bool read_matrix(Compiler *compiler) {
    Graph *graph = &compiler->graph;
    Formulas *formulas = compiler->formulas;
    int size = compiler->definition->state_count;
    const int *stages = compiler->outputs + 1;
    int zero = graph_leaf(graph, OP_NUMBER, 0);
    int *entries = arena_new(graph->arena, (size_t)size * (size_t)size, sizeof *entries);
    formulas->entry_places = arena_new(compiler->arena, (size_t)size * (size_t)size, sizeof(int));
    int total = NO_TERM;
    for (int i = 0; i < size; i++) {
        total = add_to(graph, total, stages[i]);
        compiler->law[i] = zero;
    }
    compiler->outputs[0] = give_name(&compiler->scope, "population", total);
    for (int place = 0; place < size * size; place++) {
        int entry = read_entry(compiler, place);
        int *sum = &compiler->law[place / size];
        if (entry == NO_TERM)
            return false;
        if (entry == zero)
            continue;
        *sum = add_to(graph, *sum == zero ? NO_TERM : *sum,
                      graph_binary(graph, OP_MULTIPLY, entry, stages[place % size]));
        formulas->entry_places[formulas->entry_count] = place;
        entries[formulas->entry_count++] = entry;
    }
    formulas->tapes[TAPE_ENTRIES] =
        tape_new(compiler->arena, graph, entries, formulas->entry_count);
    return true;
}

static void record_tapes(Compiler *compiler, const Model *model) {
    Formulas *formulas = compiler->formulas;
    Graph *graph = &compiler->graph;
    int states = compiler->definition->state_count;
    int delays[MOST_LAGS];
    formulas->draw_count = compiler->scope.draw_count;
    formulas->lag_count = compiler->scope.lag_count;
    memcpy(formulas->lags, compiler->scope.lags, sizeof formulas->lags);
    for (int i = 0; i < formulas->lag_count; i++)
        delays[i] = formulas->lags[i].delay;
    formulas->tapes[TAPE_LAW] = tape_new(compiler->arena, graph, compiler->law, states);
    if (formulas->lag_count > 0)
        formulas->tapes[TAPE_DELAYS] =
            tape_new(compiler->arena, graph, delays, formulas->lag_count);
    if (model->output_count > states)
        formulas->tapes[TAPE_OUTPUTS] =
            tape_new(compiler->arena, graph, compiler->outputs,
                     model->growth_output > 0 ? model->growth_output : model->output_count);
    formulas->trial_count = compiler->scope.trial_count;
    if (formulas->trial_count > 0)
        formulas->tapes[TAPE_TRIALS] =
            tape_new(compiler->arena, graph, compiler->scope.trials, formulas->trial_count);
    int steps = steps_term(graph);
    if (steps != NO_TERM)
        formulas->tapes[TAPE_SWITCHES] = tape_new(compiler->arena, graph, &steps, 1);
}

const Formulas *formulas_compile(Arena *arena, const Model *model, Error *error) {
    Arena scratch = {0};
    Compiler compiler = {.arena = arena,
                         .graph = {.arena = &scratch},
                         .definition = model->definition,
                         .formulas = arena_new(arena, 1, sizeof(Formulas)),
                         .error = error};
    open_scope(&compiler, model->first_state);
    bool good = model->definition->gives == GIVES_MATRIX ? read_matrix(&compiler)
                                                         : read_equations(&compiler);
    if (good)
        record_tapes(&compiler, model);
    arena_free(&scratch);
    return good ? compiler.formulas : NULL;
}
