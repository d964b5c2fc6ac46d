#include "field.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <string.h>

bool field_expect(const Node *node, NodeKind kind, Error *error) {
    static const char *const kinds[] = {[NODE_TEXT] = "a single value",
                                        [NODE_LIST] = "a list, such as [a, b]",
                                        [NODE_MAP] = "a set of 'name: value' entries"};
    return !field_given(node) || node->kind == kind ||
           REFUSE_NODE(error, node, "%.60s must be %s", node->key ? node->key : "this",
                       kinds[kind]);
}

bool field_once(const Node *node, const Node **earlier, Error *error) {
    if (*earlier)
        return REFUSE_NODE(error, node, "'%.60s' is repeated; it is also on line %d", node->key,
                           (*earlier)->line);
    *earlier = node;
    return true;
}

bool field_unique(const Node *map, const Node *entry, Error *error) {
    for (const Node *earlier = map->first; earlier != entry; earlier = earlier->next)
        if (strcmp(earlier->key, entry->key) == 0)
            return field_once(entry, &earlier, error);
    return true;
}

bool field_whole(const Node *node, Error *error) {
    const Node *next = node->next;
    if (!next || !next->key || field_given(next) || next->line != node->line ||
        node->kind != NODE_TEXT || !(isdigit((unsigned char)*next->key) || strchr(node->text, '(')))
        return true;
    return REFUSE_NODE(error, node,
                       "inside { } the comma splits '%.40s,%.40s' in two; write decimals with a "
                       "point, thousands without commas, and formulas in quotes",
                       node->text, next->key);
}

bool field_split(const Node *map, const Field *fields, size_t count, Error *error) {
    const char *keys[MOST_FIELDS];
    for (size_t i = 0; i < count; i++) {
        keys[i] = fields[i].key;
        *fields[i].node = NULL;
    }
    if (!field_given(map))
        return true;
    if (!field_expect(map, NODE_MAP, error))
        return false;
    EACH_CHILD(child, map) {
        size_t i = 0;
        while (i < count && !text_same_name(child->key, keys[i]))
            i++;
        if (i == count) {
            text_refuse_name(error, "key", child->key, keys, count);
            return AT_NODE(error, child);
        }
        if (!field_whole(child, error) || !field_once(child, fields[i].node, error))
            return false;
    }
    return true;
}

bool field_text(Arena *arena, const Node *node, const char **text, Error *error) {
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    if (field_given(node))
        *text = arena_text(arena, node->text);
    return true;
}

bool field_line(Arena *arena, const Node *node, const char **text, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    char *line = arena_text(arena, node->text);
    for (char *end = strchr(line, '\n'); end; end = strchr(end, '\n'))
        *end = ' ';
    *text = line;
    return true;
}

bool field_number(const Node *node, double *value, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    if (number_parse(node->text, value, error))
        return true;
    if (node->key)
        error_place(error, "%.60s", node->key);
    return AT_NODE(error, node);
}

bool field_param(const Node *node, const Param *param, double *value, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    return param_parse(param, node->text, value, error) || AT_NODE(error, node);
}

bool field_pair(const Node *node, double *first, double *second, Error *error) {
    if (!field_given(node))
        return true;
    if (node->kind != NODE_LIST || node->count != 2 || !field_given(node->first) ||
        !field_given(node->last))
        return REFUSE_NODE(error, node, "%.60s must be two numbers, such as [1, 2]", node->key);
    return field_number(node->first, first, error) && field_number(node->last, second, error);
}

bool field_list(const Node *parent, const Node *node, const char *key, Range valid, double *values,
                size_t count, Error *error) {
    if (!node || node->kind != NODE_LIST || node->count != count)
        return REFUSE_NODE(error, node ? node : parent, "%s must be a list of %zu numbers", key,
                           count);
    EACH_CHILD(entry, node) {
        *values = MISSING;
        if (!field_number(entry, values, error))
            return false;
        if (isnan(*values))
            return REFUSE_NODE(error, entry, "a number in %s is missing", key);
        if (*values < valid.low)
            return REFUSE_NODE(error, entry, "the numbers in %s must be %s or more", key,
                               number_plain(valid.low).text);
        if (*values++ > valid.high)
            return REFUSE_NODE(error, entry, "the numbers in %s must be %s or less", key,
                               number_plain(valid.high).text);
    }
    return true;
}

bool field_flag(const Node *node, bool *flag, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    *flag = text_same(node->text, "true");
    return *flag || text_same(node->text, "false") ||
           REFUSE_NODE(error, node, "%s is true or false", node->key);
}
