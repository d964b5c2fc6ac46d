/* The pieces of an SVG slide, 16 by 9. */
#ifndef POPDIAL_REPORT_SVG_SVG_H
#define POPDIAL_REPORT_SVG_SVG_H

#include "popdial/report/axis.h"
#include "popdial/report/figure.h"

enum {
    SVG_WIDTH = 1280,
    SVG_HEIGHT = 720,
    SVG_MARGIN = 48,
    SVG_LETTER = 11 /* a generous width at size 20 */
};

/* Okabe and Ito's colours, which people with colour blindness can tell apart. */
#define INK "#1a1a1a"
#define GREY "#666666"
#define FAINT "#e3e3e3"
#define BLUE "#0072b2"
#define VERMILION "#d55e00"
#define GREEN "#009e73"
#define PINK "#cc79a7"

typedef struct {
    double left, top, right, bottom;
} Box;

typedef struct {
    double x, y;
    int size;
    const char *anchor; /* "start", "middle" or "end" */
    const char *colour;
    const char *more; /* further attributes, or NULL */
} Label;

void svg_escaped(FILE *stream, const char *text);

void svg_text(FILE *stream, Label label, const char *text);
void svg_line(FILE *stream, Box ends, const char *colour, const char *more);
void svg_rect(FILE *stream, Box box, const char *colour, const char *more);

/* A legend fills rows from the left. */
typedef struct {
    FILE *stream;
    double x, y;
} Legend;

/* Writes an entry's text, and returns the box in which to draw its sample. */
Box svg_legend_entry(Legend *legend, const char *text);

/* Each draws below the legend's first row, and above `bottom`. */
void svg_plot(Legend *legend, double bottom, const Plot *plot);
void svg_pyramid(Legend *legend, double bottom, const Figure *figure);
void svg_sobol(Legend *legend, double bottom, const Table *table);
void svg_sensitivity(Legend *legend, double bottom, const Table *table);
void svg_stages(Legend *legend, double bottom, const Table *table);

/* The frame of a figure made of horizontal bars. */
typedef struct {
    FILE *stream;
    Box box;
    Axis axis;
    double pitch; /* of the bars */
} Bars;

double bars_across(const Bars *bars, double value);
/* A `mirrored` scale counts up on both sides of zero. */
void bars_write_scale(const Bars *bars, bool mirrored, const char *label);

/* Draws below the legend's first row, and above `bottom`. */
void svg_map(Legend *legend, double bottom, const OutcomeMap *map);

/* The XML declaration, the root and a white ground. `size` is its width and height, as attributes.
 */
void svg_begin(FILE *stream, const char *size, int height, const char *title);
void svg_page(FILE *stream, const Figure *figure);
void svg_handout(FILE *stream, const Figure *figure);

/* Writes down a page of A4. Without a stream it only measures. */
enum { PAGE_HEIGHT = 1810 };
#define BOLD "font-weight=\"bold\""
typedef struct {
    FILE *stream;
    Arena *arena;
    double y;
} Pen;
void svg_paragraph(Pen *pen, Label label, size_t most_lines, const char *text);

#endif
