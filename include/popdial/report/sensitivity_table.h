/* Nudges and Sobol indices as tables. */
#ifndef POPDIAL_REPORT_SENSITIVITY_TABLE_H
#define POPDIAL_REPORT_SENSITIVITY_TABLE_H

#include "popdial/analysis/run.h"
#include "popdial/base/table.h"

/* The table's columns. */
enum {
    SENSITIVITY_PARAMETER,
    SENSITIVITY_VALUE,
    SENSITIVITY_LOW,
    SENSITIVITY_BASE,
    SENSITIVITY_HIGH,
    SENSITIVITY_ELASTICITY,
    SENSITIVITY_NOTE,
};

/* A row per parameter, the most influential first. One such as "r@2030" is for the value that a
 * change has set. The value of a baseline is its mean size, under the text "baseline". */
bool sensitivity_table(Arena *arena, const Scenario *scenario, Outcome outcome, double percent,
                       Job *job, Table *table, Error *error);

/* Without the idle twins, which would say again what their leaders do. `selected` keeps its row. */
Table sensitivity_fold(Arena *arena, const Table *table, const Scenario *scenario, int selected);
/* As its slider is named. It serves for a row of Sobol indices too. */
const char *sensitivity_row_name(Arena *arena, const Model *model, const Cell *row,
                                 bool with_label);

enum {
    SOBOL_PARAMETER,
    SOBOL_FIRST_ORDER,
    SOBOL_TOTAL,
    SOBOL_FIRST_ORDER_ERROR,
    SOBOL_TOTAL_ERROR
};

/* A row per uncertain parameter, the largest total first. */
bool sobol_table(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Table *table, Error *error);
/* The errors are for people only, unless this is called. */
void sobol_table_export_errors(Arena *arena, Table *table);

/* Gives a table the outcome's cautions: that it is a mean of paths, or the λ of one step. */
void outcome_notes_add(Arena *arena, Table *table, const Scenario *scenario, Outcome outcome,
                       Job *job);

#endif
