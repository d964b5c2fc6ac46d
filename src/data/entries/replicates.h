/* Several observations at one time: telling replicates from slips and from different series. */
#ifndef POPDIAL_DATA_ENTRIES_REPLICATES_H
#define POPDIAL_DATA_ENTRIES_REPLICATES_H

#include "entries.h"

/* Whether two rows give the same time. The entries must be sorted. */
bool replicates_in_rows(const Entries *entries);
/* Keeps repeated times that are replicates, and says so. Other repeats are counted once if they
 * agree, and refused if not. `asked` says that the user wants the rows pooled. */
bool replicates_settle(Entries *entries, const Scan *scan, Input *input, bool asked, Error *error);

#endif
