/* Equilibria as a table, and in a few words. */
#ifndef POPDIAL_REPORT_EQUILIBRIA_TABLE_H
#define POPDIAL_REPORT_EQUILIBRIA_TABLE_H

#include "popdial/analysis/equilibria.h"
#include "popdial/base/table.h"

Table equilibria_table(Arena *arena, const Scenario *scenario, const Equilibria *equilibria);
/* "1 stable, 3 unstable" */
const char *equilibria_tally(Arena *arena, const Equilibria *equilibria);

#endif
