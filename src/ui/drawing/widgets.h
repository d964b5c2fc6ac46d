/* Boxes and text that several panels share. */
#ifndef POPDIAL_UI_DRAWING_WIDGETS_H
#define POPDIAL_UI_DRAWING_WIDGETS_H

#include "popdial/base/table.h"
#include "popdial/ui/screen.h"

/* The words in a box's border. Any may be NULL; those on the right give way first. */
typedef struct {
    const char *title, *top_right;
    const char *readout, *bottom_right;
} Border;

/* Draws the border, and leaves what is inside it. */
void widget_box(Screen *screen, Rect rect, Border border);
Rect rect_inside(Rect rect);

/* Breaks text into lines at spaces. A line that starts with "- " hangs. */
Notes widget_wrap(const Screen *screen, Arena *arena, const char *text, int width);
/* Wrapped text in the middle of an area. */
void widget_notice(Screen *screen, Arena *arena, Rect rect, const char *text);
/* "keys word  keys word", with the keys stressed. Returns the columns used. */
int widget_hints(Screen *screen, int x, int y, int room, const char *hints);
/* Text being typed, with a caret that stays in sight. */
void widget_field(Screen *screen, Rect rect, const char *text, size_t after_caret, bool selected);
/* The first row to show so that `selected` is in sight, moving `first` as little as possible. */
int widget_scroll(int first, int selected, int count, int visible);

typedef struct {
    size_t row, column; /* kept in sight, with the first column */
    unsigned spare;     /* a bit for each column to leave out unless all fit */
} TableFocus;

/* Returns how many columns did not fit. */
int widget_table(Screen *screen, Rect rect, const Table *table, TableFocus focus);

#endif
