/* Drawing a pyramid in characters. */
#ifndef POPDIAL_UI_PYRAMID_H
#define POPDIAL_UI_PYRAMID_H

#include "popdial/analysis/bands.h"
#include "popdial/app/tab.h"
#include "popdial/ui/screen.h"

typedef struct {
    Screen *screen;
    int way;    /* of joining groups into bars, below PYRAMID_SCALES */
    int joined; /* groups in a bar */
    int bars;
    int thickness; /* half rows in a bar */
    int rows;
    int groups;
    bool hatched; /* for an implied pyramid */
    int left, top;
    int centre, reach; /* the middle column, and the columns to either side */
    double scale;      /* people at the full reach */
} Drawing;

/* The finest bars that fit. Set `scale` before adding anything. */
Drawing drawing_new(Screen *screen, Rect rect, const Pyramid *pyramid);
/* The most people in a bar, at any time of the run. */
double drawing_longest_bar(const Drawing *drawing, const Run *run);
/* Here and below, `bands` may be NULL. */
double drawing_longest_band(const Drawing *drawing, const Bands *bands);

void drawing_add_bars(const Drawing *drawing, const Pyramid *pyramid);
void drawing_add_bands(const Drawing *drawing, const Bands *bands);
/* Marks where another pyramid's bars end, wherever that differs from this one's. */
void drawing_add_outline(const Drawing *drawing, const Pyramid *pyramid, const Pyramid *other,
                         uint32_t mark, Role role);
/* The ages, the scale and the sexes. */
void drawing_add_labels(const Drawing *drawing);
/* In a top corner, unless a bar is there. */
void drawing_add_caption(const Drawing *drawing, Sex side, int row, const char *text, Role role);

#endif
