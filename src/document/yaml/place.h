/* Building the tree of a scenario file. A text that is NULL, or a number that is MISSING, is left
 * out. */
#ifndef POPDIAL_DOCUMENT_YAML_PLACE_H
#define POPDIAL_DOCUMENT_YAML_PLACE_H

#include "node.h"

#include "popdial/base/series.h"

/* Where the next entries go. */
typedef struct {
    Arena *arena;
    Node *node;
} Place;

Place place_add(Place place, const char *key, NodeKind kind, bool on_one_line);
void place_word(Place place, const char *key, const char *word);
void place_text(Place place, const char *key, const char *text);
void place_number(Place place, const char *key, double value);
void place_pair(Place place, const char *key, double first, double second);
void place_list(Place place, const char *key, const double *rates, size_t count);
void place_series(Place place, const char *key, const Series *series);

#endif
