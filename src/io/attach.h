/* Giving a document the contents of data files. */
#ifndef POPDIAL_IO_ATTACH_H
#define POPDIAL_IO_ATTACH_H

#include "popdial/io/opening.h"

/* Whether `name` is a data file rather than a scenario. */
bool attach_is_data_file(const char *name);
/* A document for a data file that was named by itself. Sets `data` or `ages` in the opening. */
bool attach_choose_model(Arena *arena, Opening *opening, Document *document, Error *error);
/* Reads the opening's `wpp`, `data` and `ages`. */
bool attach_files(Arena *arena, const Opening *opening, Document *document, Error *error);

#endif
