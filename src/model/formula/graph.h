/* Formulas as terms that refer to earlier terms. A term that recurs is stored once. */
#ifndef POPDIAL_MODEL_FORMULA_GRAPH_H
#define POPDIAL_MODEL_FORMULA_GRAPH_H

#include "operation.h"

#include "popdial/base/arena.h"

#include <stdbool.h>

enum { NO_TERM = -1 };

typedef struct {
    Operation operation;
    int operands[MOST_OPERANDS]; /* NO_TERM where there is none */
    double value;                /* a number's; or which parameter, state, lag or draw it is */
    bool has_time, has_state;    /* anywhere within it */
} Term;

/* With an arena and otherwise zeroed, it is empty. */
typedef struct {
    Arena *arena;
    Term *terms;
    int count;
    int *table; /* by hash: a term's index plus one, or 0 */
    size_t table_size;
} Graph;

/* Each returns a term's index. */
int graph_leaf(Graph *graph, Operation operation, double value);
int graph_term(Graph *graph, Operation operation, int a, int b, int c);
static inline int graph_unary(Graph *graph, Operation operation, int a) {
    return graph_term(graph, operation, a, NO_TERM, NO_TERM);
}
static inline int graph_binary(Graph *graph, Operation operation, int a, int b) {
    return graph_term(graph, operation, a, b, NO_TERM);
}

#endif
