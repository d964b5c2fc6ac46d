/* Turns a terminal's bytes into keys. A sequence that it does not know is swallowed whole, so its
 * bytes never act as keys. */
#ifndef POPDIAL_UI_DECODER_H
#define POPDIAL_UI_DECODER_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { EVENT_NONE, EVENT_KEY } EventKind;

typedef struct {
    EventKind kind;
    int key;
} Event;

/* Reads one event from the front of `bytes`, and returns how many it took. Returns 0 if they may
 * be the start of something longer, unless `final` says that no more are coming. */
size_t decode_event(const unsigned char *bytes, size_t count, bool final, Event *event);

#endif
