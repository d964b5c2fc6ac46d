/* Times that count from a start: clock times, timestamps, and numbers with a unit. */
#ifndef POPDIAL_DATA_CELLS_ELAPSED_H
#define POPDIAL_DATA_CELLS_ELAPSED_H

#include "../entries/entries.h"
#include "cell_date.h"

/* If the column holds such times, gives them to the entries and sets the reading's unit. `dates`
 * has one for each entry. */
bool elapsed_assign(Entries *entries, const CellDate *dates, const char *heading, Error *error);

#endif
