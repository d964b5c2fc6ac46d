#include "clipping.h"

#include "popdial/base/arena.h"

#include <string.h>

static const char CLOSING[] = "\033[201~";
enum { MOST_BYTES = 16 << 20, CLOSING_LENGTH = sizeof CLOSING - 1 };

size_t clipping_take(Clipping *clipping, const unsigned char *bytes, size_t count) {
    size_t length = 0;
    while (length < count &&
           memcmp(bytes + length, CLOSING,
                  count - length < CLOSING_LENGTH ? count - length : CLOSING_LENGTH) != 0)
        length++;
    clipping->too_long |= clipping->length + length > MOST_BYTES;
    if (!clipping->too_long) {
        clipping->text = heap_resize(clipping->text, clipping->length + length + 1, 1);
        for (size_t i = 0; i < length; i++)
            clipping->text[clipping->length++] = (char)(bytes[i] == '\r' ? '\n'
                                                        : bytes[i]       ? bytes[i]
                                                                         : ' ');
        clipping->text[clipping->length] = '\0';
    }
    clipping->open = count - length < CLOSING_LENGTH;
    return clipping->open ? length : length + CLOSING_LENGTH;
}
