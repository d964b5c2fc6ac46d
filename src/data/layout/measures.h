/* Columns whose headings hold an age group or a year among other words. */
#ifndef POPDIAL_DATA_LAYOUT_MEASURES_H
#define POPDIAL_DATA_LAYOUT_MEASURES_H

#include "../sheet.h"
#include "evidence.h"
#include "popdial/data/age_label.h"

/* Each makes the table a wide one, if it finds such columns. */
bool measures_find_ages(Arena *arena, Sheet *sheet, DataKind kind);
bool measures_find_years(Arena *arena, Sheet *sheet);
/* The different things that those columns measure. */
Notes measures_list(Arena *arena, const Sheet *sheet);
/* A plain label for an age that was found among other words. */
const char *measures_age_text(Arena *arena, AgeLabel age);

#endif
