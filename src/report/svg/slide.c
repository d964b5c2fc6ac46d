/* A whole slide: its title, its picture and its credits. */
#include "svg.h"

#include "popdial/base/text.h"

/* A line across the slide, in smaller type if it is long. */
static void write_line(FILE *stream, Label label, double letter_width, const char *text) {
    double fitting = (SVG_WIDTH - 2 * SVG_MARGIN) / (letter_width * fmax(1, text_width(text)));
    label.size = (int)number_clamp(fitting, 9, label.size);
    svg_text(stream, label, text);
}

/* A what-if must not pass for the source's own projection. */
static void write_credits(FILE *stream, Arena *arena, const Figure *figure) {
    Label label = {SVG_MARGIN, SVG_HEIGHT - 40, 16, "start", GREY, NULL};
    const char *own = !figure->assumptions ? "Drawn by popdial."
                      : *figure->assumptions
                          ? arena_format(arena, "%s. Modelled with popdial, assuming: %s.",
                                         figure->model, figure->assumptions)
                          : arena_format(arena, "%s. Modelled with popdial.", figure->model);
    write_line(stream, label, 0.55, own);
    if (figure->plot && figure->plot->footnote)
        write_line(stream, (Label){SVG_MARGIN, label.y - 22, 16, "start", GREY, NULL}, 0.55,
                   arena_format(arena, "%s.", figure->plot->footnote));
    label.y += 22;
    if (figure->source)
        write_line(stream, label, 0.55, arena_format(arena, "Source: %s.", figure->source));
}

/* Returns the height that it takes. */
static double write_warning(FILE *stream, Arena *arena, double top, const char *warning) {
    enum { LINE_LETTERS = 104, LINE_HEIGHT = 26, MOST_LINES = 6 };
    Notes lines = text_wrap(arena, arena_format(arena, "Warning: %s.", warning), LINE_LETTERS);
    Label label = {SVG_MARGIN, top, 20, "start", VERMILION, "font-weight=\"bold\""};
    for (size_t i = 0; i < lines.count && i < MOST_LINES; i++) {
        svg_text(stream, label, lines.lines[i]);
        label.y += LINE_HEIGHT;
    }
    return label.y - top + 6;
}

void figure_write(FILE *stream, const void *context) {
    const Figure *figure = context;
    Arena arena = {0};
    if (figure->kind == FIGURE_PAGE || figure->kind == FIGURE_HANDOUT) {
        (figure->kind == FIGURE_PAGE ? svg_page : svg_handout)(stream, figure);
        return;
    }
    svg_begin(stream, "width=\"1280\" height=\"720\"", SVG_HEIGHT, figure->title);
    write_line(stream, (Label){SVG_MARGIN, 58, 34, "start", INK, "font-weight=\"bold\""}, 0.62,
               figure->title);
    if (figure->subtitle)
        write_line(stream, (Label){SVG_MARGIN, 90, 20, "start", GREY, NULL}, 0.55,
                   figure->subtitle);
    write_credits(stream, &arena, figure);
    Legend legend = {stream, SVG_MARGIN, 128};
    if (figure->warning)
        legend.y += write_warning(stream, &arena, legend.y - 6, figure->warning);
    double bottom = SVG_HEIGHT - 130;
    if (figure->kind == FIGURE_PLOT)
        svg_plot(&legend, bottom, figure->plot);
    else if (figure->kind == FIGURE_MAP)
        svg_map(&legend, bottom, figure->map);
    else if (figure->kind == FIGURE_PYRAMID)
        svg_pyramid(&legend, bottom, figure);
    else if (figure->kind == FIGURE_STAGES)
        svg_stages(&legend, bottom, figure->table);
    else if (figure->kind == FIGURE_SOBOL)
        svg_sobol(&legend, bottom, figure->table);
    else
        svg_sensitivity(&legend, bottom, figure->table);
    fputs("</svg>\n", stream);
    arena_free(&arena);
}
