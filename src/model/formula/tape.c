#include "tape.h"

typedef struct {
    const Graph *graph;
    Slot *slots;   /* by term */
    int *last_use; /* by term: the last term that needs it; 0 if none, and past the end for a result
                    */
    size_t *spare; /* scratch rows that are free again */
    size_t spare_count;
    Instruction *code;
    double *numbers;
    Tape tape;
} Plan;

static Slot row_in(Bank bank, size_t row) {
    return (Slot){bank, row * LANES};
}

static bool is_leaf(const Term *term) {
    return term->operands[0] == NO_TERM;
}

static void find_uses(Plan *plan, const int *results, int count) {
    for (int i = 0; i < count; i++)
        plan->last_use[results[i]] = plan->graph->count;
    for (int i = plan->graph->count - 1; i >= 0; i--) {
        const int *operands = plan->graph->terms[i].operands;
        for (int k = 0; plan->last_use[i] > 0 && k < MOST_OPERANDS && operands[k] != NO_TERM; k++)
            if (plan->last_use[operands[k]] == 0)
                plan->last_use[operands[k]] = i;
    }
}

static bool is_arithmetic(const Term *term) {
    return term->operation >= OP_ADD && term->operation <= OP_DIVIDE;
}

/* A term that only one other needs is worked out within that one, and so is never stored. */
static Graph join_pairs(Arena *arena, const Graph *graph, const int *results, int count) {
    Term *terms = arena_copy(arena, graph->terms, (size_t)graph->count, sizeof *terms);
    int *uses = arena_new(arena, (size_t)graph->count, sizeof *uses);
    for (int i = 0; i < count; i++)
        uses[results[i]]++;
    for (int i = graph->count - 1; i >= 0; i--)
        for (int k = 0; uses[i] > 0 && k < MOST_OPERANDS && terms[i].operands[k] != NO_TERM; k++)
            uses[terms[i].operands[k]]++;
    FOR_EACH (outer, terms, graph->count) {
        for (int side = 0; side < 2 && uses[outer - terms] > 0 && is_arithmetic(outer); side++) {
            const Term *inner = &terms[outer->operands[side]];
            bool ordered = outer->operation == OP_SUBTRACT || outer->operation == OP_DIVIDE;
            if (uses[inner - terms] == 1 && is_arithmetic(inner))
                *outer = (Term){
                    .operation = OP_PAIR(inner->operation, outer->operation, side && ordered),
                    .operands = {inner->operands[0], inner->operands[1], outer->operands[!side]}};
        }
    }
    return (Graph){.terms = terms, .count = graph->count};
}

static Slot place_leaf(Plan *plan, const Term *term) {
    if (term->operation == OP_NUMBER) {
        plan->numbers[plan->tape.number_count++] = term->value;
        return row_in(BANK_SCRATCH, plan->tape.scratch_rows++);
    }
    plan->tape.has_time |= term->operation == OP_TIME;
    if (term->operation == OP_TIME)
        return row_in(BANK_SCRATCH, 0);
    static const Bank banks[] = {[OP_PARAM] = BANK_PARAMS,
                                 [OP_STATE] = BANK_STATE,
                                 [OP_LAGGED] = BANK_LAGGED,
                                 [OP_CHANCE] = BANK_CHANCES};
    plan->tape.has_state |= term->operation != OP_PARAM;
    return row_in(banks[term->operation], (size_t)term->value);
}

static Slot place_result(Plan *plan, int index, const int *results, int count) {
    for (int i = 0; i < count; i++)
        if (results[i] == index)
            return row_in(BANK_RESULTS, (size_t)i);
    if (plan->spare_count > 0)
        return (Slot){BANK_SCRATCH, plan->spare[--plan->spare_count]};
    return row_in(BANK_SCRATCH, plan->tape.scratch_rows++);
}

static void emit(Plan *plan, int index) {
    const Term *term = &plan->graph->terms[index];
    Instruction *next = &plan->code[plan->tape.length++];
    *next = (Instruction){.operation = term->operation, .result = plan->slots[index]};
    for (int k = 0; k < MOST_OPERANDS; k++) {
        int operand = term->operands[term->operands[k] == NO_TERM ? 0 : k];
        next->operands[k] = plan->slots[operand];
        if (plan->last_use[operand] == index && !is_leaf(&plan->graph->terms[operand])) {
            plan->spare[plan->spare_count++] = plan->slots[operand].offset;
            plan->last_use[operand] = 0;
        }
    }
}

/* A result that is a leaf, or the same as another, is not yet in its own row. */
static void copy_results(Plan *plan, const int *results, int count) {
    for (int i = 0; i < count; i++) {
        Slot from = plan->slots[results[i]];
        Slot to = row_in(BANK_RESULTS, (size_t)i);
        if (from.bank != to.bank || from.offset != to.offset)
            plan->code[plan->tape.length++] = (Instruction){OP_COPY, to, {from, from, from}};
    }
}

Tape tape_new(Arena *arena, const Graph *formulas, const int *results, int count) {
    Arena scratch = {0};
    Graph joined = join_pairs(&scratch, formulas, results, count);
    const Graph *graph = &joined;
    size_t terms = (size_t)graph->count;
    Plan plan = {.graph = graph,
                 .slots = arena_new(&scratch, terms, sizeof(Slot)),
                 .last_use = arena_new(&scratch, terms, sizeof(int)),
                 .spare = arena_new(&scratch, terms, sizeof(size_t)),
                 .code = arena_new(&scratch, terms + (size_t)count, sizeof(Instruction)),
                 .numbers = arena_new(&scratch, terms, sizeof(double)),
                 .tape = {.scratch_rows = 1}};
    find_uses(&plan, results, count);
    for (int i = 0; i < graph->count; i++)
        if (plan.last_use[i] > 0 && is_leaf(&graph->terms[i]))
            plan.slots[i] = place_leaf(&plan, &graph->terms[i]);
    for (int i = 0; i < graph->count; i++) {
        if (plan.last_use[i] > 0 && !is_leaf(&graph->terms[i])) {
            plan.slots[i] = place_result(&plan, i, results, count);
            emit(&plan, i);
        }
    }
    copy_results(&plan, results, count);
    plan.tape.code = arena_copy(arena, plan.code, plan.tape.length, sizeof(Instruction));
    plan.tape.numbers = arena_copy(arena, plan.numbers, plan.tape.number_count, sizeof(double));
    arena_free(&scratch);
    return plan.tape;
}

double *tape_scratch(Arena *arena, const Tape *tape) {
    double *scratch = lanes_new_rows(arena, tape->scratch_rows);
    for (size_t i = 0; i < tape->number_count * LANES; i++)
        ROW(scratch, 1)[i] = tape->numbers[i / LANES];
    return scratch;
}

void tape_run(const Tape *tape, double *scratch, const Lanes *lanes, double *results) {
    for (size_t i = 0; tape->has_time && i < lanes->count; i++)
        scratch[i] = lanes->times ? lanes->times[i] : lanes->time;
    operation_run(tape->code, tape->length,
                  (const double *const[]){lanes->params, lanes->state, lanes->lagged,
                                          lanes->chances, scratch, results},
                  (double *const[]){[BANK_SCRATCH] = scratch, [BANK_RESULTS] = results},
                  lanes->count);
}
