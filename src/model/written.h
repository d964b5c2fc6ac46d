/* What the models that users write have in common. */
#ifndef POPDIAL_MODEL_WRITTEN_H
#define POPDIAL_MODEL_WRITTEN_H

#include "popdial/model/model.h"

/* A copy of `pattern` with the definition's parameters, and with its states as the outputs from
 * `first_state` on. The caller fills in the other outputs. Errors start with the line. */
typedef struct {
    Model *model;
    Definition *definition;
    Param *params;
    Output *outputs;
} Written;

bool written_begin(Arena *arena, const Model *pattern, const Definition *definition,
                   Written *written, Error *error);
/* Adds the parameter that picks a random model's draws. */
bool written_add_seed(Written *written, Error *error);

#endif
