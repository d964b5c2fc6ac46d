/* What is wrong with the results on screen, as sentences. */
#ifndef POPDIAL_APP_CAUTIONS_H
#define POPDIAL_APP_CAUTIONS_H

#include "popdial/app/explorer.h"

/* Both are empty if all is well. */
typedef struct {
    const char *whole;
    const char *brief; /* shortens a fit's doubts, and keeps the advice */
} Cautions;

Cautions cautions_in_view(const Explorer *explorer, Arena *arena);
/* Where the bands come from, or why there are none; empty if they are off. */
const char *cautions_about_bands(const Explorer *explorer, Arena *arena, bool *trouble);

#endif
