#include "panels.h"

#include "../drawing/chart.h"

static uint32_t shade_character(const Screen *screen, const OutcomeMap *map, int shade) {
    static const uint32_t blocks[MAP_SHADES] = {U'·', U'░', U'▒', U'▓', U'█'};
    static const uint32_t plain[MAP_SHADES] = {'.', ':', '+', '%', '#'};
    int depth = map->edge_count == 0 ? 1 : shade * (MAP_SHADES - 1) / map->edge_count;
    return (screen->glyphs == GLYPHS_ASCII ? plain : blocks)[depth];
}

/* Returns the columns that it takes, on the right. */
static int draw_key(const Frame *frame, Rect rect, const OutcomeMap *map) {
    Screen *screen = frame->screen;
    const char *names[MAP_SHADES];
    int width = map->lattice->why_empty ? screen_measure(screen, "none") : 0;
    for (int shade = 0; shade <= map->edge_count; shade++) {
        names[shade] = map_shade_name(frame->arena, map, shade);
        width = larger(width, screen_measure(screen, names[shade]));
    }
    width = smaller(width, rect.width / 3);
    int x = rect.x + rect.width - width - 2;
    int y = rect.y;
    for (int shade = map->edge_count; shade >= 0 && y < rect.y + rect.height; shade--, y++) {
        screen_put(screen, x, y, shade_character(screen, map, shade), ROLE_CURVE);
        screen_text(screen, x + 2, y, width, names[shade], ROLE_TEXT);
    }
    if (map->lattice->why_empty && y < rect.y + rect.height)
        screen_text(screen, x, y++, width + 2, "? none", ROLE_WARNING);
    if (!isnan(map->now_x + map->now_y) && y < rect.y + rect.height)
        screen_text(screen, x, y, width + 2, "◆ now", ROLE_STRONG);
    return width + 2;
}

/* The place along a dial's reach of one of `count` cells along an axis, which may be longer. */
static double place_of_cell(const Axis *axis, const Variation *variation, int cell, int count) {
    double from = axis_place(axis, variation->reach.range.low);
    double to = axis_place(axis, variation->reach.range.high);
    return ((double)cell / larger(1, count - 1) - from) / (to - from);
}

/* Rows count up from the bottom. Returns false off the map. */
static bool value_of_cell(const Chart *chart, const Lattice *lattice, int column, int row,
                          double *value) {
    double x = place_of_cell(&chart->x, &lattice->x, column, chart->area.width);
    double y = place_of_cell(&chart->y, &lattice->y, row, chart->area.height);
    *value = lattice_at(lattice, x, y);
    return fabs(x - 0.5) <= 0.5 + 1e-9 && fabs(y - 0.5) <= 0.5 + 1e-9;
}

/* Of two neighbours on either side of the contour, the nearer draws it. */
static bool on_contour(const Chart *chart, const OutcomeMap *map, int column, int row,
                       double value) {
    static const int sides[][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    double over = value - map->contour;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        double other = MISSING;
        value_of_cell(chart, map->lattice, column + sides[i][0], row + sides[i][1], &other);
        other -= map->contour;
        if ((over < 0) != (other < 0) && fabs(over) <= fabs(other))
            return true;
    }
    return false;
}

static void draw_cell(Screen *screen, const Chart *chart, const OutcomeMap *map, int column,
                      int row) {
    int x = chart->area.x + column;
    int y = chart->area.y + chart->area.height - 1 - row;
    double value = MISSING;
    if (!value_of_cell(chart, map->lattice, column, row, &value))
        return;
    if (isnan(value))
        screen_put(screen, x, y, '?', ROLE_MUTED);
    else if (map_has_contour(map) && on_contour(chart, map, column, row, value))
        screen_put(screen, x, y, U'●', ROLE_DATA);
    else
        screen_put(screen, x, y, shade_character(screen, map, map_shade(map, value)), ROLE_CURVE);
}

/* A space on each side sets it off from any shade. */
static void draw_present(Screen *screen, const Chart *chart, const OutcomeMap *map) {
    Rect area = chart->area;
    if (isnan(map->now_x + map->now_y))
        return;
    int x = (int)lround(number_clamp(axis_place(&chart->x, map->now_x), 0, 1) * (area.width - 1));
    int y = (int)lround(number_clamp(axis_place(&chart->y, map->now_y), 0, 1) * (area.height - 1));
    for (int column = larger(0, x - 1); column <= smaller(area.width - 1, x + 1); column++)
        screen_put(screen, area.x + column, area.y + area.height - 1 - y, column == x ? U'◆' : ' ',
                   ROLE_STRONG);
}

void panel_map(const Frame *frame, Rect rect, const OutcomeMap *map) {
    const Lattice *lattice = map->lattice;
    Plot axes = {.x = map->x, .y = map->y};
    rect.width -= draw_key(frame, rect, map);
    Chart chart = chart_draw(frame->screen, frame->arena, rect, &axes, lattice->x.reach.range,
                             lattice->y.reach.range, map->now_x);
    for (int row = 0; row < chart.area.height; row++)
        for (int column = 0; column < chart.area.width; column++)
            draw_cell(frame->screen, &chart, map, column, row);
    draw_present(frame->screen, &chart, map);
}
