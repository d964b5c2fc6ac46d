/* Where a law leads, as tables: its equilibria, or its stable stages. */
#ifndef POPDIAL_REPORT_LONG_RUN_TABLES_H
#define POPDIAL_REPORT_LONG_RUN_TABLES_H

#include "popdial/analysis/equilibria.h"
#include "popdial/analysis/stages.h"
#include "popdial/base/table.h"

/* Equilibria as a table, and in a few words. */
/* What must be said before any of them; or NULL. */
const char *equilibria_warning(const Equilibria *equilibria);
Table equilibria_table(Arena *arena, const Scenario *scenario, const Equilibria *equilibria);
/* "1 stable, 3 unstable" */
const char *equilibria_tally(Arena *arena, const Equilibria *equilibria);

/* Stages and their stable shares, as a table and in words. */
enum { STAGE_NAME, STAGE_STABLE, STAGE_WORTH, STAGE_PRESENT };

Table stage_table(Arena *arena, const Scenario *scenario, const Stages *stages);
/* "λ 0.945: −5.5% a year" */
const char *stage_verdict(Arena *arena, const Scenario *scenario, const Stages *stages);
/* Why the run will not settle into the stable shares; or NULL. */
const char *stage_warning(Arena *arena, const Stages *stages);

#endif
