/* Giving a document the contents of data files. */
#ifndef POPDIAL_DOCUMENT_OPEN_ATTACH_H
#define POPDIAL_DOCUMENT_OPEN_ATTACH_H

#include "popdial/document/opening.h"

/* Reads the opening's `wpp`, `data` and `ages`. */
bool attach_files(Arena *arena, const Opening *opening, Document *document, Error *error);

/* Giving a document a country of the UN's tables. */
bool attach_country(Arena *arena, const Opening *opening, Document *document, Error *error);
/* The country's rates alone: the document keeps its pyramid and its start. */
bool attach_rates(Arena *arena, const Opening *opening, Document *document, Error *error);
/* Refuses a select that names another country, and is not `used` by a data file. */
bool attach_check_one_country(Arena *arena, const Opening *opening, const bool *used, Error *error);

/* Reads the opening's `own_rates`, and marks the selects that they `used`. */
bool attach_own_rates(Arena *arena, const Opening *opening, Document *document, bool *used,
                      Error *error);

#endif
