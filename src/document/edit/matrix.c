#include "matrix.h"

#include <string.h>

/* "adult_to_calf", or where that is too long or taken, by row and column: "a1_3". */
static const char *entry_name(Arena *arena, const Definition *definition, int row, int column) {
    const char *from = definition->states[column].name;
    const char *name = row == column
                           ? arena_format(arena, "%s_stay", from)
                           : arena_format(arena, "%s_to_%s", from, definition->states[row].name);
    bool fits = strlen(name) <= LONGEST_NAME &&
                definition_find_param(definition, name) == NOT_FOUND &&
                definition_find(definition->states, definition->state_count, name) == NOT_FOUND;
    return fits ? name : arena_format(arena, "a%d_%d", row + 1, column + 1);
}

/* A matrix of bare numbers would have no sliders, so each number becomes a parameter, if there is
 * room for all. Their values follow the parameters' order. */
static void name_numbers(Arena *arena, Definition *definition, Equation *entries, double *values) {
    int size = definition->state_count;
    int needed = size;
    double value = 0;
    for (int i = 0; i < size * size; i++) {
        if (!number_parse(entries[i].formula, &value, &(Error){0}) || value < 0 ||
            strpbrk(entries[i].formula, ",%kMB"))
            return;
        needed += value > 0;
    }
    for (int i = 0; i < size * size && definition->param_count + needed <= MAX_PARAMS; i++) {
        if (!number_parse(entries[i].formula, &value, &(Error){0}) || value == 0)
            continue;
        entries[i].formula = entry_name(arena, definition, i / size, i % size);
        values[definition->param_count] = value;
        definition->params[definition->param_count++] =
            (Declaration){.name = entries[i].formula, .line = entries[i].line};
        needed--;
    }
}

bool matrix_scenario(Arena *arena, Definition *definition, Equation *entries, const double *starts,
                     Scenario *scenario, Error *error) {
    double values[MAX_PARAMS] = {0};
    if (!definition_check(definition, error))
        return false;
    name_numbers(arena, definition, entries, values);
    definition->entries = entries;
    const Model *model = model_find("matrix", error)->define(arena, definition, error);
    if (!model)
        return false;
    *scenario = scenario_new(model);
    for (int s = 0; s < definition->state_count; s++)
        scenario->params[model->outputs[model->first_state + s].initial] = starts[s];
    for (int i = 0; i < MAX_PARAMS; i++)
        if (values[i] > 0)
            scenario->params[i] = values[i];
    return true;
}
