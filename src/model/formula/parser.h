/* From a formula's text to its terms. */
#ifndef POPDIAL_MODEL_FORMULA_PARSER_H
#define POPDIAL_MODEL_FORMULA_PARSER_H

#include "graph.h"

#include "popdial/base/error.h"

/* What names mean. */
typedef struct {
    const char **names;
    int *terms;
    size_t count;
} Scope;

/* NO_TERM if it fails; the error then starts with the column. */
int parser_read(Graph *graph, const Scope *scope, const char *formula, Error *error);

#endif
