/* The keys `stages` and `matrix`. */
#include "field.h"
#include "sections.h"

#include "popdial/model/formulas.h"

#include <string.h>

static bool read_stages(Arena *arena, const Node *node, Definition *definition, double *starts,
                        Error *error) {
    if (!field_expect(node, NODE_MAP, error))
        return false;
    if (node->count > MAX_STAGES)
        return REFUSE_NODE(error, node, "the limit is %d stages", MAX_STAGES);
    EACH_CHILD(entry, node) {
        if (!field_unique(node, entry, error) || !field_whole(entry, error) ||
            !field_param(entry, &(Param){.name = entry->key, .valid = {0, UNBOUNDED}},
                         &starts[definition->state_count], error))
            return false;
        if (!field_given(entry))
            return REFUSE_NODE(error, entry, "%.40s has no starting number", entry->key);
        definition->states[definition->state_count++] =
            (Equation){arena_text(arena, entry->key), "", true, entry->line};
    }
    return true;
}

static bool read_row(Arena *arena, const Node *row, const char *stage, int size, Equation *entries,
                     Error *error) {
    if (row->kind != NODE_LIST)
        return REFUSE_NODE(error, row, "the row for %.40s must be a list, such as [0.5, 0, 0.9]",
                           stage);
    if (row->count != (size_t)size)
        return REFUSE_NODE(
            error, row, "the row for %.40s has %zu entries, and there are %d stages%s", stage,
            row->count, size,
            row->count > (size_t)size
                ? "; write decimals with a point, and quote a formula that has a comma"
                : "");
    EACH_CHILD(entry, row) {
        if (entry->kind != NODE_TEXT || !field_given(entry))
            return REFUSE_NODE(
                error, entry,
                "in the row for %.40s, an entry must be a number, a name or a formula", stage);
        *entries++ = (Equation){"", formulas_plain(arena, entry->text), false, entry->line};
    }
    return true;
}

static Equation *read_entries(Arena *arena, const Node *node, const Definition *definition,
                              Error *error) {
    int size = definition->state_count;
    Equation *entries = arena_new(arena, (size_t)size * (size_t)size, sizeof *entries);
    int index = 0;
    if (!field_expect(node, NODE_LIST, error) ||
        !(node->count == (size_t)size ||
          REFUSE_NODE(error, node,
                      "the matrix needs a row for each stage, which is %d, and has %zu", size,
                      node->count)))
        return NULL;
    EACH_CHILD(row, node) {
        if (!read_row(arena, row, definition->states[index].name, size, entries + index * size,
                      error))
            return NULL;
        index++;
    }
    return entries;
}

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

bool read_matrix(Arena *arena, const Model *pattern, const OwnKeys *keys, Document *document,
                 Error *error) {
    Definition definition = {.gives = GIVES_MATRIX};
    double starts[MAX_STAGES];
    double values[MAX_PARAMS] = {0};
    if (!read_stages(arena, keys->stages, &definition, starts, error) ||
        !read_declarations(arena, keys->parameters, &definition, error))
        return false;
    Equation *entries = read_entries(arena, keys->matrix, &definition, error);
    if (!entries || !definition_check(&definition, error))
        return false;
    name_numbers(arena, &definition, entries, values);
    definition.entries = entries;
    const Model *model = pattern->define(arena, &definition, error);
    if (!model)
        return false;
    document->scenario = scenario_new(model);
    for (int s = 0; s < definition.state_count; s++) {
        int param = model->outputs[model->first_state + s].initial;
        document->scenario.params[param] = starts[s];
        document->given.params |= (uint64_t)1 << param;
    }
    for (int i = 0; i < MAX_PARAMS; i++)
        if (values[i] > 0)
            document->scenario.params[i] = values[i];
    return true;
}
