/* Drawing the whole explorer at any size. */
#ifndef POPDIAL_UI_LAYOUT_H
#define POPDIAL_UI_LAYOUT_H

#include "popdial/app/explorer.h"
#include "popdial/ui/screen.h"

typedef struct {
    Explorer *explorer;
    const Screen *screen;
} Stage;

/* Lets the explorer export a screen of this one's size as text. The stage must outlast that use. */
void layout_attach(Stage *stage);
void layout_draw(Screen *screen, Explorer *explorer);

#endif
