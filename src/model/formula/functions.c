#include "functions.h"

#include "popdial/base/text.h"

#include <string.h>

static const Function FUNCTIONS[] = {
    {"exp", OP_EXP, 1, false},
    {"ln", OP_LN, 1, false},
    {"log", OP_LN, 1, false},
    {"log2", OP_LOG2, 1, false},
    {"log10", OP_LOG10, 1, false},
    {"sqrt", OP_SQRT, 1, false},
    {"pow", OP_POWER, 2, false},
    {"abs", OP_ABS, 1, false},
    {"sign", OP_SIGN, 1, false},
    {"floor", OP_FLOOR, 1, false},
    {"ceil", OP_CEIL, 1, false},
    {"round", OP_ROUND, 1, false},
    {"rint", OP_RINT, 1, false},
    {"if", OP_CHOOSE, 3, false},
    {"mod", OP_MOD, 2, false},
    {"min", OP_MIN, 0, false},
    {"max", OP_MAX, 0, false},
    {"sum", OP_ADD, 0, false},
    {"avg", OP_ADD, 0, true},
    {"sin", OP_SIN, 1, false},
    {"cos", OP_COS, 1, false},
    {"tan", OP_TAN, 1, false},
    {"asin", OP_ASIN, 1, false},
    {"acos", OP_ACOS, 1, false},
    {"atan", OP_ATAN, 1, false},
    {"atan2", OP_ATAN2, 2, false},
    {"sinh", OP_SINH, 1, false},
    {"cosh", OP_COSH, 1, false},
    {"tanh", OP_TANH, 1, false},
    {"asinh", OP_ASINH, 1, false},
    {"acosh", OP_ACOSH, 1, false},
    {"atanh", OP_ATANH, 1, false},
    {"lag", OP_LAGGED, 2, false},
    {"uniform", OP_UNIFORM, 0, false},
    {"normal", OP_NORMAL, 0, false},
    {"poisson", OP_POISSON, 1, false},
    {"binomial", OP_BINOMIAL, 2, false},
};

const Function *functions_find(const char *name, Error *error) {
    const char *names[COUNT_OF(FUNCTIONS)];
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        names[i] = FUNCTIONS[i].name;
        if (strcmp(name, names[i]) == 0)
            return &FUNCTIONS[i];
    }
    if (strcmp(name, "rnd") == 0) {
        error_set(error, ERROR_INPUT,
                  "rnd() would give another answer on every run; under next: there are uniform(), "
                  "normal(), "
                  "poisson() and binomial()");
        return NULL;
    }
    text_refuse_name(error, "function", name, names, COUNT_OF(names));
    error_append(error, " (popdial-scenario(5) lists them)");
    return NULL;
}
