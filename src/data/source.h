/* Getting at the text of a data file. */
#ifndef POPDIAL_DATA_SOURCE_H
#define POPDIAL_DATA_SOURCE_H

#include "popdial/base/input.h"
#include "popdial/data/data.h"

/* Errors name the path. It may leave notes, or a choice of sheets, in `reading`. */
Input *source_open(Arena *arena, const DataQuery *query, Reading *reading, Error *error);

#endif
