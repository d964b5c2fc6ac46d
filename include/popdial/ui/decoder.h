/* Turns a terminal's bytes into keys and mouse events. A sequence that it does not know is
 * swallowed whole, so its bytes never act as keys. */
#ifndef POPDIAL_UI_DECODER_H
#define POPDIAL_UI_DECODER_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    EVENT_NONE,
    EVENT_KEY,
    EVENT_PRESS,
    EVENT_DRAG,
    EVENT_RELEASE,
    EVENT_WHEEL,
    EVENT_PASTE /* pasted text follows */
} EventKind;

typedef struct {
    EventKind kind;
    int key;
    int x, y; /* the mouse, from 0 */
    int turn; /* the wheel: 1 away from the user, -1 toward */
} Event;

/* Reads one event from the front of `bytes`, and returns how many it took. Returns 0 if they may
 * be the start of something longer, unless `final` says that no more are coming. */
size_t decode_event(const unsigned char *bytes, size_t count, bool final, Event *event);

#endif
