/* The functions that a formula may call. */
#ifndef POPDIAL_MODEL_FORMULA_FUNCTIONS_H
#define POPDIAL_MODEL_FORMULA_FUNCTIONS_H

#include "operation.h"

#include "popdial/base/error.h"

#include <stdbool.h>

typedef struct {
    const char *name;
    Operation operation;
    int arguments; /* 0, but for a draw, is one or more, which the operation joins from the left */
    bool averages;
} Function;

/* NULL and a refusal if there is none. */
const Function *functions_find(const char *name, Error *error);

#endif
