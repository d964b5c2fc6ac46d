/* The keys `equations`, `next`, `define` and `counts`, which with `parameters` define the user's
 * own model. */
#include "field.h"
#include "sections.h"

#include "popdial/base/text.h"
#include "popdial/model/formulas.h"

#include <string.h>

static bool read_formulas(Arena *arena, const Node *node, Equation *equations, int *count,
                          Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    if (node->count > MAX_EQUATIONS)
        return REFUSE_NODE(error, node, "the limit is %d equations", MAX_EQUATIONS);
    EACH_CHILD(entry, node) {
        if (!field_unique(node, entry, error) || !field_whole(entry, error) ||
            !field_expect(entry, NODE_TEXT, error))
            return false;
        if (!field_given(entry))
            return REFUSE_NODE(error, entry, "%.40s has no formula", entry->key);
        definition_add(equations, count,
                       (Equation){arena_text(arena, entry->key), formulas_plain(arena, entry->text),
                                  false, entry->line});
    }
    return true;
}

bool read_declarations(Arena *arena, const Node *node, Definition *definition, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    if (node->count > MAX_PARAMS)
        return REFUSE_NODE(error, node, "the limit is %d parameters", MAX_PARAMS);
    EACH_CHILD(entry, node) {
        Declaration *declared = &definition->params[definition->param_count++];
        *declared = (Declaration){.name = arena_text(arena, entry->key), .line = entry->line};
        if (!field_whole(entry, error) ||
            !field_line(arena, node_child(entry, "label"), &declared->label, error) ||
            !field_line(arena, node_child(entry, "help"), &declared->help, error))
            return false;
    }
    return true;
}

static bool read_counts(const Node *node, Definition *definition, Error *error) {
    if (!node)
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    const char *names[MAX_OUTPUTS];
    int count = definition->state_count;
    definition->counts_given = true;
    for (int i = 0; i < count; i++) {
        names[i] = definition->states[i].name;
        definition->states[i].counted = false;
    }
    EACH_CHILD(entry, node) {
        int i = 0;
        while (i < count && strcmp(names[i], entry->text) != 0)
            i++;
        if (i == count) {
            text_refuse_name(error, "state", entry->text, names, (size_t)count);
            return AT_NODE(error, entry);
        }
        definition->states[i].counted = true;
    }
    return true;
}

const Model *read_equations(Arena *arena, const Model *pattern, const OwnKeys *keys, Error *error) {
    Definition definition = {.gives = keys->next ? GIVES_NEXT : GIVES_SLOPE};
    bool good =
        (!keys->next || !keys->equations ||
         REFUSE_NODE(error, keys->next,
                     "give equations: for rates of change or next: for generations, not both")) &&
        read_formulas(arena, keys->next ? keys->next : keys->equations, definition.states,
                      &definition.state_count, error) &&
        read_formulas(arena, keys->named, definition.named, &definition.named_count, error) &&
        read_declarations(arena, keys->parameters, &definition, error) &&
        read_counts(keys->counts, &definition, error);
    return good ? pattern->define(arena, &definition, error) : NULL;
}
