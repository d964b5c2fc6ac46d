/* Drawing the whole explorer at any size. */
#ifndef POPDIAL_UI_LAYOUT_H
#define POPDIAL_UI_LAYOUT_H

#include "popdial/app/explorer.h"
#include "popdial/ui/screen.h"

void layout_draw(Screen *screen, Explorer *explorer);

#endif
