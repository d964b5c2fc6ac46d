/* Giving a document the contents of data files. */
#ifndef POPDIAL_IO_ATTACH_H
#define POPDIAL_IO_ATTACH_H

#include "popdial/io/opening.h"

/* Reads the opening's `wpp`, `data` and `ages`. */
bool attach_files(Arena *arena, const Opening *opening, Document *document, Error *error);

#endif
