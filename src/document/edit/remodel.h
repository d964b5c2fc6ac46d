/* A scenario whose equations have changed. */
#ifndef POPDIAL_DOCUMENT_EDIT_REMODEL_H
#define POPDIAL_DOCUMENT_EDIT_REMODEL_H

#include "popdial/solve/scenario.h"

/* Keeps, by name, whatever of `old` still applies, and gives what is new a value to start from.
 * `old` may be NULL. */
Scenario remodel(Arena *arena, const Scenario *old, const Model *model);
/* Takes the line number off an error, since what was typed has none. Returns false. */
bool remodel_unplace(Error *error);

#endif
