#include "graph.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { FIRST_TABLE_SIZE = 64, HIGHEST_PLAIN_POWER = 4 };

static uint64_t bits_of(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static bool same(const Term *a, const Term *b) {
    return a->operation == b->operation && bits_of(a->value) == bits_of(b->value) &&
           memcmp(a->operands, b->operands, sizeof a->operands) == 0;
}

/* Where the term is in the table, or would go. */
static int *place_of(const Graph *graph, const Term *term) {
    uint64_t hash = bits_of(term->value) + term->operation;
    for (int i = 0; i < MOST_OPERANDS; i++)
        hash = (hash ^ hash >> 29) * 0xBF58476D1CE4E5B9U + (uint64_t)term->operands[i];
    size_t at = (hash ^ hash >> 32) % graph->table_size;
    while (graph->table[at] != 0 && !same(&graph->terms[graph->table[at] - 1], term))
        at = (at + 1) % graph->table_size;
    return &graph->table[at];
}

static int store(Graph *graph, Term term) {
    if (2 * (size_t)graph->count >= graph->table_size) {
        graph->table_size = 2 * graph->table_size + FIRST_TABLE_SIZE + 1;
        graph->table = arena_new(graph->arena, graph->table_size, sizeof *graph->table);
        for (int i = 0; i < graph->count; i++)
            *place_of(graph, &graph->terms[i]) = i + 1;
    }
    int *place = place_of(graph, &term);
    if (*place == 0) {
        graph->terms = arena_grow(graph->arena, graph->terms, (size_t)graph->count, sizeof term);
        graph->terms[graph->count++] = term;
        *place = graph->count;
    }
    return *place - 1;
}

int graph_leaf(Graph *graph, Operation operation, double value) {
    return store(graph,
                 (Term){operation,
                        {NO_TERM, NO_TERM, NO_TERM},
                        value,
                        operation == OP_TIME,
                        operation == OP_STATE || operation == OP_LAGGED || operation == OP_CHANCE});
}

/* An operation on numbers alone is done at once. */
static int combine(Graph *graph, Operation operation, int a, int b, int c) {
    bool swaps = (operation == OP_ADD || operation == OP_MULTIPLY) && b < a;
    Term term = {.operation = operation, .operands = {swaps ? b : a, swaps ? a : b, c}};
    double values[MOST_OPERANDS] = {0};
    bool constant = true;
    for (int i = 0; i < MOST_OPERANDS && term.operands[i] != NO_TERM; i++) {
        const Term *operand = &graph->terms[term.operands[i]];
        term.has_time |= operand->has_time;
        term.has_state |= operand->has_state;
        constant = constant && operand->operation == OP_NUMBER;
        values[i] = operand->value;
    }
    return constant ? graph_leaf(graph, OP_NUMBER, operation_apply(operation, values))
                    : store(graph, term);
}

/* The term without its minus sign, if it has one; `negated` then flips. */
static int unsigned_term(const Graph *graph, int term, bool *negated) {
    bool minus = graph->terms[term].operation == OP_NEGATE;
    *negated ^= minus;
    return minus ? graph->terms[term].operands[0] : term;
}

/* Minus signs move outward, which changes no result, so that a flow into one state and the same
 * flow out of another are one term. */
static int product(Graph *graph, Operation operation, int a, int b) {
    bool negated = false;
    a = unsigned_term(graph, a, &negated);
    b = unsigned_term(graph, b, &negated);
    int term = combine(graph, operation, a, b, NO_TERM);
    return negated ? combine(graph, OP_NEGATE, term, NO_TERM, NO_TERM) : term;
}

/* Halves go away from zero. */
static int whole(Graph *graph, Operation operation, int a) {
    bool up = operation == OP_CEIL;
    int inner = combine(graph, up ? OP_NEGATE : OP_ABS, a, NO_TERM, NO_TERM);
    int sign = up ? graph_leaf(graph, OP_NUMBER, -1) : combine(graph, OP_SIGN, a, NO_TERM, NO_TERM);
    int size = combine(graph, up ? OP_FLOOR : OP_RINT, inner, NO_TERM, NO_TERM);
    /* Adding zero turns -0 into 0. */
    return combine(graph, OP_ADD, product(graph, OP_MULTIPLY, sign, size),
                   graph_leaf(graph, OP_NUMBER, 0), NO_TERM);
}

int graph_term(Graph *graph, Operation operation, int a, int b, int c) {
    if (operation == OP_MULTIPLY || operation == OP_DIVIDE)
        return product(graph, operation, a, b);
    if (operation == OP_CEIL || operation == OP_ROUND)
        return whole(graph, operation, a);
    bool plain = operation == OP_POWER && graph->terms[b].operation == OP_NUMBER &&
                 graph->terms[a].operation != OP_NUMBER;
    double power = plain ? graph->terms[b].value : 0;
    if (!(power >= 1 && power <= HIGHEST_PLAIN_POWER && power == floor(power)))
        return combine(graph, operation, a, b, c);
    int term = a;
    for (int i = 1; i < (int)power; i++)
        term = product(graph, OP_MULTIPLY, term, a);
    return term;
}
