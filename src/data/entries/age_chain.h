/* Which rows of an age table to count, so that nobody is counted twice. */
#ifndef POPDIAL_DATA_ENTRIES_AGE_CHAIN_H
#define POPDIAL_DATA_ENTRIES_AGE_CHAIN_H

#include "popdial/data/age_label.h"

/* Takes groups that are all different, sorted by `from`. Settles PERHAPS_OPEN, mends bounds that
 * neighbours share (0-5, 5-10), and sets `used` for the finest groups that cover every age once.
 * Fails on a gap, or on an overlap that is neither a subtotal nor a part of a group. */
bool age_chain_pick(AgeGroup *groups, size_t count, bool *used, Error *error);

#endif
