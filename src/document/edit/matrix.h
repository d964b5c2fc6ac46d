/* A stage matrix as a scenario, whether it was read or typed. */
#ifndef POPDIAL_DOCUMENT_EDIT_MATRIX_H
#define POPDIAL_DOCUMENT_EDIT_MATRIX_H

#include "popdial/solve/scenario.h"

/* The definition has its stages and any declared parameters. Errors start with the line. */
bool matrix_scenario(Arena *arena, Definition *definition, Equation *entries, const double *starts,
                     Scenario *scenario, Error *error);

#endif
