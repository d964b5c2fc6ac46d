/* Selects that name their column: COLUMN=VALUE keeps rows, and COLUMN!=VALUE leaves them out. */
#ifndef POPDIAL_DATA_FILTERS_H
#define POPDIAL_DATA_FILTERS_H

#include "sheet.h"

/* Moves such selects from the query to the sheet. */
void filters_take(Arena *arena, Sheet *sheet, DataQuery *query);
/* Sets a bit of `met` for each filter whose value the row has. */
bool filters_pass(const Sheet *sheet, const Row *row, unsigned *met);
/* Refuses a filter whose value no row had. */
bool filters_check(const Sheet *sheet, const Preview *preview, unsigned met, Error *error);

#endif
