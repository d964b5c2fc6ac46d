/* How the options ask for a data file to be read. */
#ifndef POPDIAL_DOCUMENT_QUERY_H
#define POPDIAL_DOCUMENT_QUERY_H

#include "popdial/document/opening.h"

DataQuery opening_query(const Opening *opening, const char *path, DataKind kind);

#endif
