/* Pasted text, gathered as it arrives. */
#ifndef POPDIAL_UI_TERMINAL_CLIPPING_H
#define POPDIAL_UI_TERMINAL_CLIPPING_H

#include <stdbool.h>
#include <stddef.h>

/* Zeroed, it is empty. */
typedef struct {
    bool open; /* its end has not come yet */
    bool too_long;
    char *text;
    size_t length;
} Clipping;

/* Returns how many bytes it took. It leaves what may be the start of the closing bracket. */
size_t clipping_take(Clipping *clipping, const unsigned char *bytes, size_t count);

#endif
