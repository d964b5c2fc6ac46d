/* How an outcome answers a small nudge to each parameter in turn. */
#ifndef POPDIAL_ANALYSIS_SENSITIVITY_H
#define POPDIAL_ANALYSIS_SENSITIVITY_H

#include "popdial/analysis/run.h"

enum { DEFAULT_PERCENT = 5 };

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

/* Whether a parameter is an input of its own that can move the outputs. */
bool sensitivity_includes(const Param *param);
bool sensitivity_check_percent(double percent, Error *error);
/* A row per parameter, the most influential first. */
bool sensitivity_table(Arena *arena, const Scenario *scenario, Outcome outcome, double percent,
                       Job *job, Table *table, Error *error);

/* "population in 2050" */
const char *outcome_name(Arena *arena, const Scenario *scenario, Outcome outcome);
/* The error for an outcome that a run did not reach. Always false. */
bool outcome_unreached(Outcome outcome, Error *error);

#endif
