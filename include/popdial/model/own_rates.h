/* Taking a table of one's own rates by age into a baseline. */
#ifndef POPDIAL_MODEL_OWN_RATES_H
#define POPDIAL_MODEL_OWN_RATES_H

#include "popdial/base/error.h"
#include "popdial/model/baseline.h"

typedef struct {
    OwnRate kind;
    AgeTable table;      /* as data_read_rates gives it */
    const char *heading; /* of the columns that it was read from */
    const char *source;
} RateTable;

/* The rates hold still from `start` on. `census` serves for migrants that are given as rates. Adds
 * a note of what was read. */
bool own_rates_take(Arena *arena, const RateTable *rates, const AgeTable *census, double start,
                    Baseline *baseline, Notes *notes, Error *error);

#endif
