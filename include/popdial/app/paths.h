/* Paths in the phase plane. */
#ifndef POPDIAL_APP_PATHS_H
#define POPDIAL_APP_PATHS_H

#include "popdial/app/explorer.h"

/* Moves the start of the state `across`, and of the one after it. The old start stays as a thin
 * path. */
bool paths_start(Explorer *explorer, int across, double x, double y, Error *error);

#endif
