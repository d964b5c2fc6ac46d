/* Working out the encoding of text that does not declare one. */
#ifndef POPDIAL_DATA_UNPACK_CHARSET_H
#define POPDIAL_DATA_UNPACK_CHARSET_H

#include "popdial/base/input.h"

/* Reads `input` through, and sets its encoding if that is neither Unicode nor Western European.
 * Refuses text whose encoding is in doubt. */
bool charset_settle(Arena *arena, Input *input, const char *path, Notes *notes, Error *error);

#endif
