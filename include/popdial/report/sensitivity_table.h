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

enum { SOBOL_PARAMETER, SOBOL_FIRST_ORDER, SOBOL_TOTAL };

/* A row per uncertain parameter, the largest total first. */
bool sobol_table(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Table *table, Error *error);

#endif
