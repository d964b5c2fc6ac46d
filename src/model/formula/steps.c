#include "steps.h"

#include <math.h>

static bool is_comparison(Operation operation) {
    return operation == OP_LESS || operation == OP_AT_MOST;
}

/* What steps where the term jumps or turns. A turn matters only within a comparison, which may hold
 * for a moment around it. */
static int step_of(Graph *graph, int index, bool compared) {
    Term term = graph->terms[index];
    int first = term.operands[0];
    if (is_comparison(term.operation) || term.operation == OP_FLOOR || term.operation == OP_RINT ||
        term.operation == OP_SIGN)
        return index;
    if (term.operation == OP_MOD)
        return graph_unary(graph, OP_FLOOR,
                           graph_binary(graph, OP_DIVIDE, first, term.operands[1]));
    if (compared && term.operation == OP_ABS)
        return graph_unary(graph, OP_SIGN, first);
    if (!compared || (term.operation != OP_SIN && term.operation != OP_COS))
        return NO_TERM;
    return graph_unary(
        graph, term.operation == OP_SIN ? OP_RINT : OP_FLOOR,
        graph_binary(graph, OP_DIVIDE, first, graph_leaf(graph, OP_NUMBER, acos(-1))));
}

/* The steps are added up with weights that cannot cancel. */
int steps_term(Graph *graph) {
    int count = graph->count;
    bool *compared = arena_new(graph->arena, (size_t)count, sizeof *compared);
    int sum = NO_TERM;
    int steps = 0;
    for (int i = count - 1; i >= 0; i--) {
        Term term = graph->terms[i];
        for (int k = 0; k < MOST_OPERANDS && term.operands[k] != NO_TERM; k++)
            compared[term.operands[k]] |= compared[i] || is_comparison(term.operation);
        int step = term.has_time && !term.has_state ? step_of(graph, i, compared[i]) : NO_TERM;
        if (step == NO_TERM)
            continue;
        /* One that is undefined, as mod(t, 0) is, must not hide the rest. */
        step = graph_term(graph, OP_CHOOSE, graph_binary(graph, OP_EQUAL, step, step), step,
                          graph_leaf(graph, OP_NUMBER, 0));
        step =
            graph_binary(graph, OP_DIVIDE, step, graph_leaf(graph, OP_NUMBER, acos(-1) + steps++));
        sum = sum == NO_TERM ? step : graph_binary(graph, OP_ADD, sum, step);
    }
    return sum;
}
