/* Opening a scenario with the user's options laid over it. */
#ifndef POPDIAL_IO_OPENING_H
#define POPDIAL_IO_OPENING_H

#include "popdial/io/document.h"

/* Everything is text as typed; NULL or empty where not given. */
typedef struct {
    const char *name;
    Notes sets; /* NAME=VALUE */
    const char *method, *step, *start, *end;
} Opening;

bool opening_open(Arena *arena, const Opening *opening, Document *document, Error *error);

#endif
