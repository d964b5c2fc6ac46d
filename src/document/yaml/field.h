/* Typed reading of YAML nodes. Errors start with the line. A node that is NULL or empty counts as
 * not given, and leaves the destination as it was. */
#ifndef POPDIAL_DOCUMENT_YAML_FIELD_H
#define POPDIAL_DOCUMENT_YAML_FIELD_H

#include "node.h"

#include "popdial/model/param.h"

#define AT_NODE(error, node) PLACED(error, "%d", (node)->line)
#define REFUSE_NODE(error, node, ...)                                                              \
    (error_set(error, ERROR_INPUT, __VA_ARGS__), AT_NODE(error, node))

typedef struct {
    const char *key;
    const Node **node;
} Field;

enum { MOST_FIELDS = 48 };

static inline bool field_given(const Node *node) {
    return node && (node->kind != NODE_TEXT || *node->text);
}
bool field_expect(const Node *node, NodeKind kind, Error *error);
/* Sorts a map's entries into `fields`, refusing unknown and repeated keys. */
bool field_split(const Node *map, const Field *fields, size_t count, Error *error);
/* Refuses a key that the map has had before; `earlier` remembers the first. */
bool field_once(const Node *node, const Node **earlier, Error *error);
/* The same, for a map whose keys are the user's own. */
bool field_unique(const Node *map, const Node *entry, Error *error);
/* Refuses a map's entry that is really the tail of a number or formula cut at a comma. */
bool field_whole(const Node *node, Error *error);

bool field_text(Arena *arena, const Node *node, const char **text, Error *error);
/* Text on one line. */
bool field_line(Arena *arena, const Node *node, const char **text, Error *error);
bool field_flag(const Node *node, bool *flag, Error *error);
bool field_number(const Node *node, double *value, Error *error);
bool field_param(const Node *node, const Param *param, double *value, Error *error);
/* [first, second] */
bool field_pair(const Node *node, double *first, double *second, Error *error);
/* Exactly `count` numbers, which `parent` must have under `key`. */
bool field_list(const Node *parent, const Node *node, const char *key, Range valid, double *values,
                size_t count, Error *error);

#endif
