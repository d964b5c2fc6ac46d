/* From a formula's text to its terms. */
#ifndef POPDIAL_MODEL_FORMULA_PARSER_H
#define POPDIAL_MODEL_FORMULA_PARSER_H

#include "graph.h"

#include "popdial/base/error.h"

enum { MOST_LAGS = 8, MOST_DRAWS = 32 };

typedef struct {
    int state;
    int delay; /* a term */
} Lag;

/* What names mean, and the lags and draws that have been met so far. */
typedef struct {
    const char **names;
    int *terms;
    size_t count;
    bool may_lag, may_draw;
    Lag lags[MOST_LAGS];
    int trials[MOST_DRAWS]; /* the terms that binomial draws take as their trials */
    int lag_count, draw_count, trial_count;
} Scope;

/* NO_TERM if it fails; the error then starts with the column. */
int parser_read(Graph *graph, Scope *scope, const char *formula, Error *error);
/* The names that a formula uses as values, in order, but for t and the constants. */
Notes parser_names(Arena *arena, const char *formula);

#endif
