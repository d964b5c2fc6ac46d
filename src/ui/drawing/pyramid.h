/* Drawing a pyramid in characters. */
#ifndef POPDIAL_UI_DRAWING_PYRAMID_H
#define POPDIAL_UI_DRAWING_PYRAMID_H

#include "popdial/analysis/bands.h"
#include "popdial/app/tab.h"
#include "popdial/ui/screen.h"

typedef struct {
    Screen *screen;
    int way;    /* of joining groups into bars, below PYRAMID_SCALES */
    int joined; /* groups in a bar */
    int bars;
    int thickness; /* rows in a bar */
    int rows;
    int groups;
    bool hatched; /* for an implied pyramid */
    bool percent; /* each pyramid is drawn in percent of its own total */
    int left, top;
    int centre, reach; /* the middle column, and the columns to either side */
    double scale;      /* people, or percent, at the full reach */
} Drawing;

/* The finest bars that fit. Set `percent` and `scale` before adding anything. */
Drawing drawing_new(Screen *screen, Rect rect, const Pyramid *pyramid);
/* The most people in a bar, at any time of the run. */
double drawing_longest_bar(const Drawing *drawing, const Run *run);
/* Here and below, `bands` may be NULL. */
double drawing_longest_band(const Drawing *drawing, const Bands *bands);

/* Where a bar ends, in half columns from the middle. */
int drawing_bar_halves(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar);
/* The rows of a bar, in the column at a distance from the middle. */
Rect drawing_bar_column(const Drawing *drawing, Sex sex, int bar, int distance);

void drawing_add_bars(const Drawing *drawing, const Pyramid *pyramid);
void drawing_add_bands(const Drawing *drawing, const Bands *bands);
/* The ages, the scale and the sexes. */
void drawing_add_labels(const Drawing *drawing);
/* In a top corner; false if a bar is there. */
bool drawing_add_caption(const Drawing *drawing, Sex side, int row, const char *text, Role role);

/* One line around another pyramid, over the bars and bands. */
void outline_draw(const Drawing *drawing, const Pyramid *other, Role role);
/* A piece of that line, for its caption. */
const char *outline_sample(const Screen *screen);

#endif
