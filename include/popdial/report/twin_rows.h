/* The sensitivity table for the screen, where each influence has one row. */
#ifndef POPDIAL_REPORT_TWIN_ROWS_H
#define POPDIAL_REPORT_TWIN_ROWS_H

#include "popdial/base/table.h"
#include "popdial/model/model.h"

/* A sensitivity table less the rows that repeat another. The `selected` dial keeps its row. */
Table twin_rows_merge(Arena *arena, const Table *table, const Model *model, int selected);

#endif
