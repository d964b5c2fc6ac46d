/* A model that the user writes. */
#ifndef POPDIAL_MODEL_DEFINITION_H
#define POPDIAL_MODEL_DEFINITION_H

#include "popdial/base/error.h"

#include <stdbool.h>

enum {
    MAX_PARAMS = 64,
    MAX_EQUATIONS = 16, /* and as many named quantities */
    MAX_STAGES = 32,
    MAX_OUTPUTS = MAX_STAGES + 8, /* with a matrix's own, and those that a scenario adds */
    LONGEST_NAME = 32,
};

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

/* What the formulas give. */
typedef enum { GIVES_SLOPE, GIVES_NEXT, GIVES_MATRIX } Gives;

typedef struct {
    Gives gives;
    Equation states[MAX_STAGES]; /* stages have no formulas */
    int state_count;
    Equation named[MAX_EQUATIONS];
    int named_count;
    const Equation *entries; /* of the matrix, row by row; they have no names */
    Declaration params[MAX_PARAMS];
    int param_count;
    bool counts_given; /* the user has said which states are head counts */
} Definition;

/* The place of a name, or -1. */
int definition_find(const Equation *equations, int count, const char *name);
int definition_find_param(const Definition *definition, const char *name);
/* Population is always the first, and a head count. */
void definition_add(Equation *equations, int *count, Equation equation);
/* Whether both are the same law, with the same names in the same order. */
bool definition_same(const Definition *a, const Definition *b);
/* Refuses bad names, and those used twice. Errors start with the line. */
bool definition_check(const Definition *definition, Error *error);
/* "N0" for the state N; or "N1_0" for N1, where another state is N10. */
const char *definition_start_name(Arena *arena, const Definition *definition, const char *state);
/* Gives every state a parameter for its starting value, whether the user wrote one or not. */
bool definition_declare_starts(Arena *arena, Definition *definition, Error *error);
bool definition_declare(Definition *definition, Declaration declared, Error *error);

/* The state whose starting value the formulas also use, as R0 may be, perhaps unawares; or -1. A
 * label or help for it shows that this is meant, and so does using several, as in a total. */
int definition_double_use(Arena *arena, const Definition *definition);

#endif
