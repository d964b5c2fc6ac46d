/* Finding the 2024 revision's two files by their names. */
#ifndef POPDIAL_DATA_WPP_PAIR_H
#define POPDIAL_DATA_WPP_PAIR_H

#include "popdial/base/error.h"

#include <stdbool.h>

enum { PAIR_INDICATORS, PAIR_AGES, PAIR_FILES };
enum { USUAL_REVISION = 2024 };

typedef struct {
    const char *paths[PAIR_FILES];
    int revision; /* the 2022 revision has the same layout */
} Pair;

/* `path` is their folder, or one of them. In a folder, the latest revision is taken. */
bool pair_find(Arena *arena, const char *path, Pair *pair, Error *error);

#endif
