/* A population in stages, which a matrix moves on by one step. Like the user's own equations, it is
 * a pattern. */
#include "models.h"
#include "written.h"

#include "popdial/model/formulas.h"

#include <string.h>

static const Recurrence MAP = {.next = formulas_evaluate, .open = formulas_open};

static const char *write_out(Arena *arena, const Definition *definition) {
    int size = definition->state_count;
    Notes lines = {0};
    for (int row = 0; row < size; row++) {
        Notes terms = {0};
        for (int column = 0; column < size; column++) {
            const char *entry = definition->entries[row * size + column].formula;
            if (strcmp(entry, "0") != 0)
                NOTE(&terms, arena, strpbrk(entry, "+-?<>=") ? "(%s)·%s" : "%s·%s", entry,
                     definition->states[column].name);
        }
        NOTE(&lines, arena, "next %s = %s", definition->states[row].name,
             terms.count > 0 ? notes_join(&terms, arena, " + ") : "0");
    }
    notes_add(&lines, arena,
              "λ (lambda) is the factor by which the total grows at each step, once the stages "
              "have settled into their stable shares.");
    return notes_join(&lines, arena, "\n");
}

/* A parameter that is a whole entry cannot be negative, and says where it stands. */
static void describe_entries(Arena *arena, const Written *written) {
    const Definition *definition = written->definition;
    int size = definition->state_count;
    for (int i = size * size - 1; i >= 0; i--) {
        int index = definition_find_param(definition, definition->entries[i].formula);
        if (index == NOT_FOUND)
            continue;
        written->params[index].valid.low = 0;
        if (!definition->params[index].help)
            written->params[index].help =
                arena_format(arena, "how many in %s each one in %s gives, a step later",
                             definition->states[i / size].name, definition->states[i % size].name);
    }
}

static bool check_reserved(const Definition *definition, const char *name, Error *error) {
    int stage = definition_find(definition->states, definition->state_count, name);
    int param = definition_find_param(definition, name);
    return (stage == NOT_FOUND && param == NOT_FOUND) ||
           REFUSE(error, "%d: %s is an output of every matrix; choose another name",
                  stage == NOT_FOUND ? definition->params[param].line
                                     : definition->states[stage].line,
                  name);
}

static const Model *define(Arena *arena, const Definition *definition, Error *error) {
    Written written;
    if (!check_reserved(definition, "population", error) ||
        !check_reserved(definition, "lambda", error) ||
        !written_begin(arena, &MODEL_MATRIX, definition, &written, error))
        return NULL;
    Model *model = written.model;
    model->growth_output = definition->state_count + 1;
    model->output_count = definition->state_count + 2;
    written.outputs[0] = (Output){.name = "population", .initial = NOT_FOUND, .counted = true};
    written.outputs[model->growth_output] =
        (Output){.name = "lambda", .label = "λ", .initial = NOT_FOUND};
    describe_entries(arena, &written);
    model->equation = write_out(arena, definition);
    model->formulas = formulas_compile(arena, model, error);
    if (!model->formulas)
        return NULL;
    if (formulas_entries_vary(model->formulas) &&
        definition_find(definition->states, definition->state_count, "growth") == NOT_FOUND)
        written.outputs[model->output_count++] =
            (Output){.name = "growth", .label = "long-run growth", .initial = NOT_FOUND};
    return formulas_draw_count(model->formulas) == 0 || written_add_seed(&written, error) ? model
                                                                                          : NULL;
}

const Model MODEL_MATRIX = {
    .name = "matrix",
    .title = "Stage matrix",
    .tab = "Stages",
    .example = "turtle",
    .method = "generations",
    .span = {0, 50},
    .map = &MAP,
    .define = define,
    .first_state = 1,
};
