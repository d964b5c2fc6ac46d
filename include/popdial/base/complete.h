/* Completing a path, as a shell does. */
#ifndef POPDIAL_BASE_COMPLETE_H
#define POPDIAL_BASE_COMPLETE_H

#include "popdial/base/arena.h"

/* `typed` with as much more as all the files that it could name have in common; a folder gets its
 * slash. */
const char *complete_path(Arena *arena, const char *typed);

#endif
