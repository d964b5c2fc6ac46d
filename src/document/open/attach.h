/* Giving a document the contents of data files. */
#ifndef POPDIAL_DOCUMENT_OPEN_ATTACH_H
#define POPDIAL_DOCUMENT_OPEN_ATTACH_H

#include "popdial/document/opening.h"

/* Reads the opening's `wpp`, `data` and `ages`. */
bool attach_files(Arena *arena, const Opening *opening, Document *document, Error *error);

#endif
