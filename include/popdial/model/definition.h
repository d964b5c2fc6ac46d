/* A model that the user writes. */
#ifndef POPDIAL_MODEL_DEFINITION_H
#define POPDIAL_MODEL_DEFINITION_H

#include <stdbool.h>

enum { MAX_PARAMS = 64, MAX_OUTPUTS = 16 };

/* `line` is where the user wrote it, for errors. */
typedef struct {
    const char *name, *formula;
    bool counted;
    int line;
} Equation;

typedef struct {
    const char *name;
    const char *label, *help; /* or NULL */
    int line;
} Declaration;

typedef struct {
    Equation equations[MAX_OUTPUTS];
    int equation_count;
    Declaration params[MAX_PARAMS];
    int param_count;
    bool counts_given; /* the user has said which states are head counts */
} Definition;

#endif
