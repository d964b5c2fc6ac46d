/* Finding the text in a file that may be packed, an archive or a workbook, by its contents. */
#ifndef POPDIAL_DATA_UNPACK_UNPACK_H
#define POPDIAL_DATA_UNPACK_UNPACK_H

#include "shortlist.h"

/* Takes over `file`, and offers each sheet or member in it to the list. Errors lack the path. */
bool unpack(FILE *file, Shortlist *list, Error *error);

#endif
