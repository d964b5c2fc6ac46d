#include "svg.h"

#include "popdial/report/axis.h"

enum { COLUMNS = 320, ROWS = 160, CONTOUR_CELLS = 4 * (LATTICE_POINTS - 1) };

static const char *const SHADES[MAP_SHADES] = {"#eaf3fa", "#c3dcee", "#92c0df", "#5b9fcd",
                                               "#2676ae"};

static const char *colour_of(const OutcomeMap *map, int shade) {
    return SHADES[map->edge_count == 0 ? 1 : shade * (MAP_SHADES - 1) / map->edge_count];
}

static double across(Box box, double place) {
    return box.left + place * (box.right - box.left);
}

static double down(Box box, double place) {
    return box.bottom - place * (box.bottom - box.top);
}

static int shade_at(const OutcomeMap *map, int column, int row) {
    double value = lattice_at(map->lattice, (column + 0.5) / COLUMNS, (row + 0.5) / ROWS);
    return isnan(value) ? NOT_FOUND : map_shade(map, value);
}

/* A strip for each stretch of one shade. Each overlaps those before it, so no seams show. */
static void write_shades(FILE *stream, Box box, const OutcomeMap *map) {
    for (int row = 0; row < ROWS; row++) {
        for (int from = 0, to = 0; from < COLUMNS; from = to) {
            int shade = shade_at(map, from, row);
            while (to < COLUMNS && shade_at(map, to, row) == shade)
                to++;
            Box strip = {across(box, (double)from / COLUMNS) - 0.5, down(box, (row + 1.0) / ROWS),
                         across(box, (double)to / COLUMNS), down(box, (double)row / ROWS) + 1};
            svg_rect(stream, strip, shade == NOT_FOUND ? GREY : colour_of(map, shade), "");
        }
    }
}

/* Joins the places where the contour crosses the sides of one small square. */
static void write_crossings(FILE *stream, Box box, const OutcomeMap *map, int column, int row) {
    static const int corners[][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
    double x[COUNT_OF(corners)];
    double y[COUNT_OF(corners)];
    double over[COUNT_OF(corners)];
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        x[i] = (double)(column + corners[i][0]) / CONTOUR_CELLS;
        y[i] = (double)(row + corners[i][1]) / CONTOUR_CELLS;
        over[i] = lattice_at(map->lattice, x[i], y[i]) - map->contour;
        if (isnan(over[i]))
            return;
    }
    int found = 0;
    for (size_t i = 0; i + 1 < COUNT_OF(corners); i++) {
        if ((over[i] < 0) == (over[i + 1] < 0))
            continue;
        double share = over[i] / (over[i] - over[i + 1]);
        fprintf(stream, "%c%.1f %.1f", found++ % 2 == 0 ? 'M' : 'L',
                across(box, x[i] + share * (x[i + 1] - x[i])),
                down(box, y[i] + share * (y[i + 1] - y[i])));
    }
}

#define CONTOUR_STROKE "stroke-width=\"5\" stroke-linecap=\"round\""

static void write_contour(FILE *stream, Box box, const OutcomeMap *map) {
    fputs("<path d=\"", stream);
    for (int column = 0; column < CONTOUR_CELLS; column++)
        for (int row = 0; row < CONTOUR_CELLS; row++)
            write_crossings(stream, box, map, column, row);
    fputs("\" fill=\"none\" stroke=\"" VERMILION "\" " CONTOUR_STROKE "/>\n", stream);
}

static void write_scales(FILE *stream, Box box, const Axis *x, const Axis *y) {
    for (int i = 0; i < x->tick_count; i++) {
        double at = across(box, axis_place(x, x->ticks[i]));
        svg_line(stream, (Box){at, box.bottom, at, box.bottom + 7}, GREY, "");
        svg_text(stream, (Label){at, box.bottom + 30, 20, "middle", INK, NULL},
                 axis_label(x, x->ticks[i]).text);
    }
    for (int i = 0; i < y->tick_count; i++) {
        double at = down(box, axis_place(y, y->ticks[i]));
        svg_line(stream, (Box){box.left - 7, at, box.left, at}, GREY, "");
        svg_text(stream, (Label){box.left - 12, at + 7, 20, "end", INK, NULL},
                 axis_label(y, y->ticks[i]).text);
    }
    svg_text(stream, (Label){across(box, 0.5), box.bottom + 60, 20, "middle", GREY, NULL},
             x->style.label);
    svg_text(
        stream,
        (Label){-down(box, 0.5), SVG_MARGIN + 14, 20, "middle", GREY, "transform=\"rotate(-90)\""},
        y->style.label);
}

static void write_spot(FILE *stream, double x, double y) {
    fprintf(stream,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"10\" fill=\"" INK
            "\" stroke=\"#ffffff\" stroke-width=\"3\"/>\n",
            x, y);
}

static void write_key(Legend *legend, const OutcomeMap *map) {
    Arena arena = {0};
    for (int shade = 0; shade <= map->edge_count; shade++)
        svg_rect(legend->stream, svg_legend_entry(legend, map_shade_name(&arena, map, shade)),
                 colour_of(map, shade), "");
    if (map->lattice->why_empty)
        svg_rect(legend->stream, svg_legend_entry(legend, "no result"), GREY, "");
    const char *contour = map_contour_name(&arena, map);
    if (contour) {
        Box sample = svg_legend_entry(legend, contour);
        sample.top = sample.bottom = down(sample, 0.5);
        svg_line(legend->stream, sample, VERMILION, CONTOUR_STROKE);
    }
    if (!isnan(map->now_x + map->now_y)) {
        Box sample = svg_legend_entry(legend, "now");
        write_spot(legend->stream, sample.right - 10, down(sample, 0.5));
    }
    arena_free(&arena);
}

void svg_map(Legend *legend, double bottom, const OutcomeMap *map) {
    write_key(legend, map);
    Box box = {SVG_MARGIN + 130, legend->y + 28, SVG_WIDTH - 1.5 * SVG_MARGIN, bottom};
    Axis x = axis_new(map->x, map->lattice->x.reach.range, 9);
    Axis y = axis_new(map->y, map->lattice->y.reach.range, 7);
    x.range = map->lattice->x.reach.range;
    y.range = map->lattice->y.reach.range;
    write_shades(legend->stream, box, map);
    write_scales(legend->stream, box, &x, &y);
    if (map_has_contour(map))
        write_contour(legend->stream, box, map);
    if (!isnan(map->now_x + map->now_y))
        write_spot(legend->stream, across(box, axis_place(&x, map->now_x)),
                   down(box, axis_place(&y, map->now_y)));
}
