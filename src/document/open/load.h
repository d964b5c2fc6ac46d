/* Scenario files that may have come through a pipe. */
#ifndef POPDIAL_DOCUMENT_OPEN_LOAD_H
#define POPDIAL_DOCUMENT_OPEN_LOAD_H

#include "popdial/base/spool.h"
#include "popdial/document/document.h"

enum { SCENARIO_MEBIBYTES = 20 };

/* Whether a file has the key "model". A pipe must be in the spool. */
bool load_is_scenario(const Spool *spool, const char *path);
/* Like document_load. */
bool load_document(Arena *arena, const Spool *spool, const char *name, Document *document,
                   Error *error);

#endif
