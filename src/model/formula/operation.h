/* What a formula can do, to one value or to a row of lanes. */
#ifndef POPDIAL_MODEL_FORMULA_OPERATION_H
#define POPDIAL_MODEL_FORMULA_OPERATION_H

#include <stddef.h>

typedef enum {
    /* Leaves. */
    OP_NUMBER,
    OP_PARAM,
    OP_STATE,
    OP_TIME,
    OP_LAGGED,
    OP_CHANCE,
    /* These run as loops that the compiler vectorises. */
    OP_COPY,
    OP_NEGATE,
    OP_ABS,
    OP_SQRT,
    OP_SIGN,
    OP_FLOOR,
    OP_RINT,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_MOD,
    OP_MIN,
    OP_MAX,
    OP_LESS,
    OP_AT_MOST,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_AND,
    OP_OR,
    OP_CHOOSE,
    /* The graph writes these in terms of the others. */
    OP_CEIL,
    OP_ROUND,
    /* These call the C library for each lane. */
    OP_POWER,
    OP_ATAN2,
    OP_EXP,
    OP_LN,
    OP_LOG2,
    OP_LOG10,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_SINH,
    OP_COSH,
    OP_TANH,
    OP_ASINH,
    OP_ACOSH,
    OP_ATANH,
    /* The last operand of these is a chance. */
    OP_NORMAL,
    OP_POISSON,
    OP_BINOMIAL,
    OP_UNIFORM, /* the chance itself, so it is never an instruction */
                /* Two of the four arithmetical operations at once; see OP_PAIR. */
    OP_PAIRS,
} Operation;

/* outer(inner(a, b), c), or if it is `reversed`, outer(c, inner(a, b)). */
#define OP_PAIR(inner, outer, reversed)                                                            \
    (OP_PAIRS + 8 * ((inner)-OP_ADD) + 2 * ((outer)-OP_ADD) + (reversed))

enum { MOST_OPERANDS = 3 };

/* Rows are counted in doubles from the start of one of these. */
typedef enum {
    BANK_PARAMS,
    BANK_STATE,
    BANK_LAGGED,
    BANK_CHANCES,
    BANK_SCRATCH,
    BANK_RESULTS,
    BANK_COUNT
} Bank;

typedef struct {
    Bank bank;
    size_t offset;
} Slot;

/* The result is never one of the operands. Those that are not needed are still valid rows. */
typedef struct {
    Operation operation;
    Slot result, operands[MOST_OPERANDS];
} Instruction;

double operation_apply(Operation operation, const double operands[MOST_OPERANDS]);
/* `written` are the same banks as `read`, where they may be written to. */
void operation_run(const Instruction *code, size_t length, const double *const read[BANK_COUNT],
                   double *const written[BANK_COUNT], size_t lanes);

#endif
