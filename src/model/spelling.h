/* Slips in a formula that muparser would accept, or explain badly. */
#ifndef POPDIAL_MODEL_SPELLING_H
#define POPDIAL_MODEL_SPELLING_H

#include "popdial/model/model.h"

bool spelling_check(const Model *model, const char *formula, Error *error);
/* Whether a parameter or a state has this name. */
bool spelling_is_users_name(const Model *model, const char *name);

#endif
