/* Dots over an area of the screen, as fine as the glyph set allows. */
#ifndef POPDIAL_UI_DRAWING_CANVAS_H
#define POPDIAL_UI_DRAWING_CANVAS_H

#include "popdial/ui/screen.h"

/* In dots, from the top left. */
typedef struct {
    double x, y;
} Dot;

typedef struct {
    Role role;
    int thickness; /* in dots */
    int period;    /* one dot in this many is drawn */
    char ascii;    /* what draws it where there are no dots */

} Pen;

typedef struct {
    Screen *screen;
    Rect rect;
    int across, down; /* dots in one character */
    unsigned char *dots;
} Canvas;

Canvas canvas_new(Screen *screen, Arena *arena, Rect rect);
/* Any part outside the area is left out. */
void canvas_line(Canvas *canvas, Dot from, Dot to, const Pen *pen);
/* One dot, whatever the pen's period. */
void canvas_dot(Canvas *canvas, int x, int y, const Pen *pen);
/* A square of dots, `size` across; or where there are no dots, the character. */
void canvas_blob(Canvas *canvas, Dot at, int size, uint32_t character, Role role);

/* A character over the dots. */
void canvas_mark(Canvas *canvas, Dot at, uint32_t character, Role role);

#endif
