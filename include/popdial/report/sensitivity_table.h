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

/* A row per parameter, the most influential first. */
bool sensitivity_table(Arena *arena, const Scenario *scenario, Outcome outcome, double percent,
                       Job *job, Table *table, Error *error);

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

#endif
