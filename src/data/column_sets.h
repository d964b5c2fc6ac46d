/* Columns of figures that can be read together, as replicates. */
#ifndef POPDIAL_DATA_COLUMN_SETS_H
#define POPDIAL_DATA_COLUMN_SETS_H

#include "sheet.h"

/* Adds a label for each set of columns that look like replicates. */
void column_sets_offer(Arena *arena, const Sheet *sheet, Notes *labels);
/* Marks the set that has this label as wanted; false if there is none. */
bool column_sets_want(Arena *arena, Sheet *sheet, const char *label);

#endif
