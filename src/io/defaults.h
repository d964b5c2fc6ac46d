/* What a scenario gets where the user has not chosen. */
#ifndef POPDIAL_IO_DEFAULTS_H
#define POPDIAL_IO_DEFAULTS_H

#include "popdial/io/document.h"

/* Takes the span and starting values from the observations, and an age model's pyramid from its
 * bundled example. */
void defaults_fill(Arena *arena, Document *document);
/* Keeps the run's length when only its start was moved past its end. */
void defaults_keep_length(Document *document, double length);

#endif
