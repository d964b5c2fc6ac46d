/* Stages and their stable shares, as a table and in words. */
#ifndef POPDIAL_REPORT_STAGE_TABLE_H
#define POPDIAL_REPORT_STAGE_TABLE_H

#include "popdial/analysis/stages.h"
#include "popdial/base/table.h"

enum { STAGE_NAME, STAGE_STABLE, STAGE_WORTH, STAGE_PRESENT };

Table stage_table(Arena *arena, const Scenario *scenario, const Stages *stages);
/* "λ 0.945: −5.5% a year" */
const char *stage_verdict(Arena *arena, const Scenario *scenario, const Stages *stages);
/* Why the run will not settle into the stable shares; or NULL. */
const char *stage_warning(Arena *arena, const Stages *stages);

#endif
