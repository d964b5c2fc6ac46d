/* A table of rates or shares is not taken for a population unless the user has asked for it. */
#ifndef POPDIAL_DATA_ENTRIES_RATES_H
#define POPDIAL_DATA_ENTRIES_RATES_H

#include "entries.h"

/* Whether a role or one of the selects names the column that is being read. */
bool rates_column_is_named(const Sheet *sheet, const Notes *selects);
/* Refuses, and offers the one choice that takes the figures all the same. */
bool rates_check(Entries *entries, const Scan *scan, const Preview *preview, Error *error);

#endif
