#include "svg.h"

#include "popdial/base/text.h"

enum { SAMPLE_WIDTH = 36, LEGEND_ROW = 30 };

static void write_escaped(FILE *stream, const char *text) {
    while (*text) {
        uint32_t character = text_next(&text);
        char bytes[5];
        text_encode(text_is_visible(character) ? character
                    : character == '\n'        ? ' '
                                               : REPLACEMENT_CHARACTER,
                    bytes);
        fputs(character == '&'   ? "&amp;"
              : character == '<' ? "&lt;"
              : character == '>' ? "&gt;"
                                 : bytes,
              stream);
    }
}

void svg_text(FILE *stream, Label label, const char *text) {
    fprintf(stream,
            "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%d\" text-anchor=\"%s\" fill=\"%s\" %s>",
            label.x, label.y, label.size, label.anchor, label.colour, label.more ? label.more : "");
    write_escaped(stream, text);
    fputs("</text>\n", stream);
}

void svg_line(FILE *stream, Box ends, const char *colour, const char *more) {
    fprintf(stream, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"%s\" %s/>\n",
            ends.left, ends.top, ends.right, ends.bottom, colour, more);
}

void svg_rect(FILE *stream, Box box, const char *colour, const char *more) {
    fprintf(stream, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" %s/>\n",
            fmin(box.left, box.right), fmin(box.top, box.bottom), fabs(box.right - box.left),
            fabs(box.bottom - box.top), colour, more);
}

Box svg_legend_entry(Legend *legend, const char *text) {
    double width = SAMPLE_WIDTH + 10 + SVG_LETTER * text_width(text);
    if (legend->x > SVG_MARGIN && legend->x + width > SVG_WIDTH - SVG_MARGIN)
        *legend = (Legend){legend->stream, SVG_MARGIN, legend->y + LEGEND_ROW};
    Box sample = {legend->x, legend->y - 16, legend->x + SAMPLE_WIDTH, legend->y + 2};
    svg_text(legend->stream, (Label){sample.right + 10, legend->y, 20, "start", INK, NULL}, text);
    legend->x += width + 40;
    return sample;
}

/* A line across the slide, in smaller type if it is long. */
static void write_line(FILE *stream, Label label, double letter_width, const char *text) {
    double fitting = (SVG_WIDTH - 2 * SVG_MARGIN) / (letter_width * fmax(1, text_width(text)));
    label.size = (int)number_clamp(fitting, 9, label.size);
    svg_text(stream, label, text);
}

/* A what-if must not pass for the source's own projection. */
static void write_credits(FILE *stream, Arena *arena, const Figure *figure) {
    Label label = {SVG_MARGIN, SVG_HEIGHT - 40, 16, "start", GREY, NULL};
    const char *own =
        !figure->assumptions ? "Drawn by popdial."
        : *figure->assumptions
            ? arena_format(arena, "Modelled with popdial, assuming: %s.", figure->assumptions)
            : "Modelled with popdial.";
    write_line(stream, label, 0.55, own);
    label.y += 22;
    if (figure->source)
        write_line(stream, label, 0.55, arena_format(arena, "Source: %s.", figure->source));
}

void figure_write(FILE *stream, const void *context) {
    const Figure *figure = context;
    Arena arena = {0};
    fprintf(
        stream,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
        "viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n<title>",
        SVG_WIDTH, SVG_HEIGHT, SVG_WIDTH, SVG_HEIGHT);
    write_escaped(stream, figure->title);
    fputs("</title>\n", stream);
    svg_rect(stream, (Box){0, 0, SVG_WIDTH, SVG_HEIGHT}, "#ffffff", "");
    write_line(stream, (Label){SVG_MARGIN, 58, 34, "start", INK, "font-weight=\"bold\""}, 0.62,
               figure->title);
    if (figure->subtitle)
        write_line(stream, (Label){SVG_MARGIN, 90, 20, "start", GREY, NULL}, 0.55,
                   figure->subtitle);
    write_credits(stream, &arena, figure);
    Legend legend = {stream, SVG_MARGIN, 128};
    double bottom = SVG_HEIGHT - 130;
    if (figure->kind == FIGURE_PLOT)
        svg_plot(&legend, bottom, figure->plot);
    else if (figure->kind == FIGURE_PYRAMID)
        svg_pyramid(&legend, bottom, figure);
    else if (figure->kind == FIGURE_SOBOL)
        svg_sobol(&legend, bottom, figure->table);
    else
        svg_sensitivity(&legend, bottom, figure->table);
    fputs("</svg>\n", stream);
    arena_free(&arena);
}
