/* What is wrong with the results on screen, as sentences. */
#ifndef POPDIAL_APP_SHOWN_WARNINGS_H
#define POPDIAL_APP_SHOWN_WARNINGS_H

#include "popdial/app/explorer.h"

/* Both are empty if all is well. */
typedef struct {
    const char *whole;
    const char *brief; /* shortens a fit's doubts, and keeps the advice */
} ShownWarnings;

ShownWarnings shown_warnings(const Explorer *explorer, Arena *arena);
/* A message that commands share, less its advice about their options. */
const char *without_options(Arena *arena, const char *message);

/* Where the bands come from, or why there are none; empty if they are off. */
const char *shown_band_note(const Explorer *explorer, Arena *arena, bool *trouble);

#endif
