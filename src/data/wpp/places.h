/* The list of places, and finding one in it. */
#ifndef POPDIAL_DATA_WPP_PLACES_H
#define POPDIAL_DATA_WPP_PLACES_H

#include "popdial/base/arena.h"
#include "popdial/data/wpp.h"

enum { MOST_PLACES = 2000 };

void places_add(Arena *arena, WppPlaces *places, WppPlace place);
/* Of places that share a name, the UN's own region has the lowest number and keeps the name. The
 * others have their numbers put after it. */
void places_sort(Arena *arena, WppPlaces *places);
/* The place that `select` names whole, or else the only one that it names in part. If there are
 * several, fills `choices`. Errors are placed in `path`. */
const WppPlace *places_find(Arena *arena, const WppPlaces *places, const char *path,
                            const char *select, Choices *choices, Error *error);

/* "GBR, GB" for the UN's number 826; empty if it has no ISO codes. */
const char *short_names_iso(Arena *arena, long code);
/* `iso`, followed by the usual short names of the place with that number. */
const char *short_names_after(Arena *arena, const char *iso, long code);

#endif
