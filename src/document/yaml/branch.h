/* Building the tree of a scenario file. A text that is NULL, or a number that is MISSING, is left
 * out. */
#ifndef POPDIAL_DOCUMENT_YAML_BRANCH_H
#define POPDIAL_DOCUMENT_YAML_BRANCH_H

#include "node.h"

#include "popdial/base/series.h"
#include "popdial/document/document.h"

/* Where the next entries go. */
typedef struct {
    Arena *arena;
    Node *node;
} Branch;

Branch branch_add(Branch branch, const char *key, NodeKind kind, bool on_one_line);
void branch_word(Branch branch, const char *key, const char *word);
void branch_text(Branch branch, const char *key, const char *text);
void branch_number(Branch branch, const char *key, double value);
void branch_pair(Branch branch, const char *key, double first, double second);
void branch_list(Branch branch, const char *key, const double *rates, size_t count);
void branch_series(Branch branch, const char *key, const Series *series);

/* other_areas.c */
void write_other_areas(Branch top, const Document *document);

#endif
