/* What places are called besides their official names. */
#ifndef POPDIAL_DATA_WPP_SHORT_NAMES_H
#define POPDIAL_DATA_WPP_SHORT_NAMES_H

#include "popdial/base/arena.h"

/* "GBR, GB" for the UN's number 826; empty if it has no ISO codes. */
const char *short_names_iso(Arena *arena, long code);
/* `iso`, followed by the usual short names of the place with that number. */
const char *short_names_after(Arena *arena, const char *iso, long code);

#endif
