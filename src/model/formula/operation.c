#include "operation.h"

#include "popdial/base/random.h"
#include "popdial/model/lanes.h"

#include <math.h>

#define EACH_LANE(expression)                                                                      \
    for (size_t i = 0; i < count; i++)                                                             \
        out[i] = (expression);                                                                     \
    break

// clang-format off
#define PAIRS_WITH(inner, first) \
    case OP_PAIR(inner, OP_ADD, 0): EACH_LANE((first) + c[i]); \
    case OP_PAIR(inner, OP_SUBTRACT, 0): EACH_LANE((first) - c[i]); \
    case OP_PAIR(inner, OP_SUBTRACT, 1): EACH_LANE(c[i] - (first)); \
    case OP_PAIR(inner, OP_MULTIPLY, 0): EACH_LANE((first) * c[i]); \
    case OP_PAIR(inner, OP_DIVIDE, 0): EACH_LANE((first) / c[i]); \
    case OP_PAIR(inner, OP_DIVIDE, 1): EACH_LANE(c[i] / (first))
// clang-format on

/* As arguments, both are read whichever is chosen, which lets the loop vectorise. */
static inline double either(double condition, double yes, double no) {
    return condition != 0 ? yes : no;
}

static void call_library(Operation operation, double *restrict out, const double *a,
                         const double *b, const double *c, size_t count) {
    // clang-format off
    switch (operation) {
    case OP_POWER: EACH_LANE(pow(a[i], b[i]));
    case OP_ATAN2: EACH_LANE(atan2(a[i], b[i]));
    case OP_EXP: EACH_LANE(exp(a[i]));
    case OP_LN: EACH_LANE(log(a[i]));
    case OP_LOG2: EACH_LANE(log2(a[i]));
    case OP_LOG10: EACH_LANE(log10(a[i]));
    case OP_SIN: EACH_LANE(sin(a[i]));
    case OP_COS: EACH_LANE(cos(a[i]));
    case OP_TAN: EACH_LANE(tan(a[i]));
    case OP_ASIN: EACH_LANE(asin(a[i]));
    case OP_ACOS: EACH_LANE(acos(a[i]));
    case OP_ATAN: EACH_LANE(atan(a[i]));
    case OP_SINH: EACH_LANE(sinh(a[i]));
    case OP_COSH: EACH_LANE(cosh(a[i]));
    case OP_TANH: EACH_LANE(tanh(a[i]));
    case OP_ASINH: EACH_LANE(asinh(a[i]));
    case OP_ACOSH: EACH_LANE(acosh(a[i]));
    case OP_ATANH: EACH_LANE(atanh(a[i]));
    case OP_NORMAL: EACH_LANE(normal_quantile(a[i]));
    case OP_POISSON: EACH_LANE(counts_poisson(a[i], b[i]));
    case OP_BINOMIAL: EACH_LANE(counts_binomial(a[i], b[i], c[i]));
    default: break;
    }
    // clang-format on
}

KERNEL void apply(Operation operation, double *restrict out, const double *a, const double *b,
                  const double *c, size_t count) {
    // clang-format off
    switch ((int)operation) {
    PAIRS_WITH(OP_ADD, a[i] + b[i]); PAIRS_WITH(OP_SUBTRACT, a[i] - b[i]);
    PAIRS_WITH(OP_MULTIPLY, a[i] * b[i]); PAIRS_WITH(OP_DIVIDE, a[i] / b[i]);
    case OP_NEGATE: EACH_LANE(-a[i]);
    case OP_ABS: EACH_LANE(fabs(a[i]));
    case OP_SQRT: EACH_LANE(sqrt(a[i]));
    case OP_SIGN: EACH_LANE(a[i] > 0 ? 1.0 : a[i] < 0 ? -1.0 : 0.0);
    case OP_FLOOR: EACH_LANE(floor(a[i]));
    case OP_RINT: EACH_LANE(floor(a[i] + 0.5));
    case OP_ADD: EACH_LANE(a[i] + b[i]);
    case OP_SUBTRACT: EACH_LANE(a[i] - b[i]);
    case OP_MULTIPLY: EACH_LANE(a[i] * b[i]);
    case OP_DIVIDE: EACH_LANE(a[i] / b[i]);
    /* Unlike fmod, it keeps its rhythm below zero. */
    case OP_MOD: EACH_LANE(a[i] - b[i] * floor(a[i] / b[i]));
    case OP_MIN: EACH_LANE(b[i] < a[i] ? b[i] : a[i]);
    case OP_MAX: EACH_LANE(a[i] < b[i] ? b[i] : a[i]);
    case OP_LESS: EACH_LANE(a[i] < b[i] ? 1.0 : 0.0);
    case OP_AT_MOST: EACH_LANE(a[i] <= b[i] ? 1.0 : 0.0);
    case OP_EQUAL: EACH_LANE(a[i] == b[i] ? 1.0 : 0.0);
    case OP_UNEQUAL: EACH_LANE(a[i] != b[i] ? 1.0 : 0.0);
    case OP_AND: EACH_LANE(((a[i] != 0) & (b[i] != 0)) ? 1.0 : 0.0);
    case OP_OR: EACH_LANE(((a[i] != 0) | (b[i] != 0)) ? 1.0 : 0.0);
    case OP_CHOOSE: EACH_LANE(either(a[i], b[i], c[i]));
    case OP_COPY: EACH_LANE(a[i]);
    default: call_library(operation, out, a, b, c, count);
    }
    // clang-format on
}

double operation_apply(Operation operation, const double operands[MOST_OPERANDS]) {
    double result = 0;
    apply(operation, &result, operands, operands + 1, operands + 2, 1);
    return result;
}

KERNEL void run(const Instruction *code, size_t length, const double *const read[BANK_COUNT],
                double *const written[BANK_COUNT], size_t lanes) {
    for (const Instruction *next = code; next < code + length; next++) {
        const Slot *in = next->operands;
        apply(next->operation, written[next->result.bank] + next->result.offset,
              read[in[0].bank] + in[0].offset, read[in[1].bank] + in[1].offset,
              read[in[2].bank] + in[2].offset, lanes);
    }
}

VECTORISED static void run_many(const Instruction *code, size_t length,
                                const double *const read[BANK_COUNT],
                                double *const written[BANK_COUNT], size_t lanes) {
    run(code, length, read, written, lanes);
}

void operation_run(const Instruction *code, size_t length, const double *const read[BANK_COUNT],
                   double *const written[BANK_COUNT], size_t lanes) {
    if (lanes == 1)
        run(code, length, read, written, 1);
    else
        run_many(code, length, read, written, lanes);
}
