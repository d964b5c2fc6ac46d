/* Saving a scenario file. */
#ifndef POPDIAL_DOCUMENT_SAVE_H
#define POPDIAL_DOCUMENT_SAVE_H

#include "popdial/document/document.h"

/* Refuses, and writes nothing, if the file would not open again. */
bool document_save(const char *path, const Document *document, Error *error);
/* What a file has that saving over it would lose, such as "comments"; or NULL. */
const char *save_would_lose(const char *path);

#endif
