/* What clicks, drags and the wheel do. */
#ifndef POPDIAL_UI_MOUSE_H
#define POPDIAL_UI_MOUSE_H

#include "popdial/app/explorer.h"
#include "popdial/ui/decoder.h"
#include "popdial/ui/screen.h"

/* Zeroed, no button is down. */
typedef struct {
    bool dragging;
    Region held;
    const Draft *made; /* the step of undo that this drag has made, which it goes on amending */
} Mouse;

/* `screen` is the one that the user was looking at. */
void mouse_take(Mouse *mouse, const Screen *screen, Explorer *explorer, const Event *event);

#endif
