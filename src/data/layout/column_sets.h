/* Columns of figures that can be read together, as replicates. */
#ifndef POPDIAL_DATA_LAYOUT_COLUMN_SETS_H
#define POPDIAL_DATA_LAYOUT_COLUMN_SETS_H

#include "../sheet.h"

/* Adds labels for the sets that look like replicates, the headings, and then any other set. */
void column_sets_offer(Arena *arena, const Sheet *sheet, const Notes *headings, Notes *labels);
/* Marks the set that has this label as wanted; false if there is none. */
bool column_sets_want(Arena *arena, Sheet *sheet, const char *label);

#endif
