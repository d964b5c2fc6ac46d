/* How the options ask for a data file to be read. */
#ifndef POPDIAL_DOCUMENT_QUERY_H
#define POPDIAL_DOCUMENT_QUERY_H

#include "popdial/document/opening.h"

DataQuery opening_query(const Opening *opening, const char *path, DataKind kind);
/* Like data_read, and tells the opening's `choices` and `findings` what came of it. */
bool opening_read(Arena *arena, const Opening *opening, const DataQuery *query, Reading *reading,
                  Error *error);

#endif
