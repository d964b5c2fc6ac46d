/* A YAML document as a tree. Scalars stay text: the field that they fill decides their type. */
#ifndef POPDIAL_DOCUMENT_YAML_NODE_H
#define POPDIAL_DOCUMENT_YAML_NODE_H

#include "popdial/base/error.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum { NODE_TEXT, NODE_LIST, NODE_MAP } NodeKind;

typedef struct Node {
    NodeKind kind;
    int line;
    const char *key; /* within a map */
    const char *text;
    struct Node *first, *last, *next;
    size_t count;
    bool inline_style; /* for writing: a list or map on one line, or text that needs no quotes */
} Node;

#define EACH_CHILD(child, node)                                                                    \
    for (const Node *(child) = (node)->first; (child); (child) = (child)->next)

/* Errors start with the line: "7: ...". */
const Node *node_parse(Arena *arena, const char *text, Error *error);
bool node_text_has_comments(const char *text);
/* Writes through libyaml's emitter. */
void node_write(FILE *stream, const Node *root);
Node *node_add(Arena *arena, Node *parent, const char *key, NodeKind kind);
/* The entry with this key, or NULL. */
const Node *node_child(const Node *map, const char *key);

#endif
