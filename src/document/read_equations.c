/* The keys `equations` and `counts`, which with `parameters` define the user's own model. */
#include "field.h"
#include "sections.h"

#include "popdial/base/text.h"

#include <string.h>

/* Formulas copied from a book or a web page have typographers' signs. */
static const char *plain_signs(Arena *arena, const char *formula) {
    char *plain = arena_new(arena, strlen(formula) + 1, 1);
    char *end = plain;
    while (*formula) {
        uint32_t sign = text_next(&formula);
        end += text_encode(sign == 0x2212 || sign == 0x2013 ? '-'
                           : sign == 0xB7 || sign == 0xD7   ? '*'
                           : sign == '\n'                   ? ' '
                                                            : sign,
                           end);
    }
    return plain;
}

static bool read_formulas(Arena *arena, const Node *node, Definition *definition, Error *error) {
    if (node->count > MAX_OUTPUTS)
        return REFUSE_NODE(error, node, "the limit is %d equations", MAX_OUTPUTS);
    EACH_CHILD(entry, node) {
        for (const Node *earlier = node->first; earlier != entry; earlier = earlier->next)
            if (strcmp(earlier->key, entry->key) == 0)
                return field_once(entry, &earlier, error);
        if (!field_whole(entry, error) || !field_expect(entry, NODE_TEXT, error))
            return false;
        if (!field_given(entry))
            return REFUSE_NODE(error, entry, "%.40s has no formula", entry->key);
        bool population = strcmp(entry->key, "population") == 0;
        Equation *place = &definition->equations[definition->equation_count++];
        /* Population is always the first output. */
        for (; population && place > definition->equations; place--)
            *place = place[-1];
        *place = (Equation){arena_text(arena, entry->key), plain_signs(arena, entry->text),
                            population, entry->line};
    }
    return true;
}

static bool declare_params(Arena *arena, const Node *node, Definition *definition, Error *error) {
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
    int count = definition->equation_count;
    definition->counts_given = true;
    for (int i = 0; i < count; i++) {
        names[i] = definition->equations[i].name;
        definition->equations[i].counted = false;
    }
    EACH_CHILD(entry, node) {
        int i = 0;
        while (i < count && strcmp(names[i], entry->text) != 0)
            i++;
        if (i == count) {
            text_refuse_name(error, "state", entry->text, names, (size_t)count);
            return AT_NODE(error, entry);
        }
        definition->equations[i].counted = true;
    }
    return true;
}

const Model *read_equations(Arena *arena, const Model *pattern, const Node *equations,
                            const Node *parameters, const Node *counts, Error *error) {
    Definition definition = {0};
    bool good = field_expect(equations, NODE_MAP, error) &&
                read_formulas(arena, equations, &definition, error) &&
                declare_params(arena, parameters, &definition, error) &&
                read_counts(counts, &definition, error);
    return good ? pattern->define(arena, &definition, error) : NULL;
}
