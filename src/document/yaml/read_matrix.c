/* The keys `stages` and `matrix`. */
#include "../edit/matrix.h"
#include "field.h"
#include "sections.h"

#include "popdial/model/formulas.h"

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

bool read_matrix(Arena *arena, const OwnKeys *keys, Document *document, Error *error) {
    Definition definition = {.gives = GIVES_MATRIX};
    double starts[MAX_STAGES];
    if (!read_stages(arena, keys->stages, &definition, starts, error) ||
        !read_declarations(arena, keys->parameters, &definition, error))
        return false;
    Equation *entries = read_entries(arena, keys->matrix, &definition, error);
    if (!entries ||
        !matrix_scenario(arena, &definition, entries, starts, &document->scenario, error))
        return false;
    const Model *model = document->scenario.model;
    for (int s = 0; s < definition.state_count; s++)
        document->given.params |= (uint64_t)1 << model->outputs[model->first_state + s].initial;
    return true;
}
