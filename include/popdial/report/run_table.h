/* A run and its pyramids as tables. */
#ifndef POPDIAL_REPORT_RUN_TABLE_H
#define POPDIAL_REPORT_RUN_TABLE_H

#include "popdial/analysis/run.h"
#include "popdial/base/table.h"

/* The rows stored for this reason. */
Table run_table(Arena *arena, const Run *run, unsigned reason);
/* The same after the years of its past, if it has one; a last column then says which is which. */
Table run_table_with_past(Arena *arena, const Run *run, unsigned reason);
/* The row of the run's extra stop, or of a year of its past. */
Table run_table_at(Arena *arena, const Run *run, double time);
Table pyramid_table(Arena *arena, const Run *run, double time);
/* The pyramid's columns, a group at a time. */
Table ages_table_new(Arena *arena, const char *title);
void ages_table_add(Table *table, Arena *arena, const AgeGroup *group, double total,
                    bool has_sexes);

/* A row for each of `runs` that is not NULL, with the outputs of the first, which is the live one.
 */
Table side_by_side(Arena *arena, const Run *const *runs, size_t count, double time);

#endif
