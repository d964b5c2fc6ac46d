/* All of a scenario file but its lesson, whose steps may themselves open bundled scenarios. */
#ifndef POPDIAL_DOCUMENT_YAML_READ_SCENARIO_H
#define POPDIAL_DOCUMENT_YAML_READ_SCENARIO_H

#include "node.h"

#include "popdial/document/document.h"

/* Start from a zeroed one, and free its tree. */
typedef struct {
    Arena tree;
    const Node *node, *title; /* or NULL */
} UnreadLesson;

/* `origin` names the text in errors. */
bool read_scenario(Arena *arena, const char *origin, const char *text, Document *document,
                   UnreadLesson *lesson, Error *error);
bool read_lesson(Arena *arena, const UnreadLesson *unread, Document *document, Error *error);
/* Puts `origin` before an error that starts with a line. Always false. */
bool read_refuse_in(const char *origin, Error *error);

#endif
