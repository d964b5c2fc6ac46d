/* Death rates by single years, from any one column of a life table. */
#ifndef POPDIAL_MODEL_LIFE_COLUMNS_H
#define POPDIAL_MODEL_LIFE_COLUMNS_H

#include "popdial/base/error.h"
#include "popdial/model/ages.h"

/* Returns what the column was taken for, or NULL if it is none. */
const char *life_column_hazard(const AgeTable *table, Sex sex, const char *heading,
                               double hazard[AGES], Error *error);

#endif
