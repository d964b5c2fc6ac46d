#include "chart.h"

/* The screen column of a value along x. */
static int chart_column(const Chart *chart, double value) {
    double place = number_clamp(axis_place(&chart->x, value), 0, 1);
    return chart->area.x + (int)lround(place * (chart->area.width - 1));
}

static int widest_label(const Screen *screen, const Axis *axis) {
    int widest = 0;
    for (int i = 0; i < axis->tick_count; i++)
        widest = larger(widest, screen_measure(screen, axis_label(axis, axis->ticks[i]).text));
    return widest;
}

static void draw_y_axis(Screen *screen, const Chart *chart, int room) {
    Rect area = chart->area;
    screen_fill(screen, (Rect){area.x - 1, area.y, 1, area.height}, U'│', ROLE_MUTED);
    for (int i = 0; i < chart->y.tick_count; i++) {
        double tick = chart->y.ticks[i];
        int row = area.y + (int)lround((1 - axis_place(&chart->y, tick)) * (area.height - 1));
        screen_put(screen, area.x - 1, row, U'┤', ROLE_MUTED);
        screen_text_right(screen, area.x - 1, row, room, axis_label(&chart->y, tick).text,
                          ROLE_TEXT);
    }
}

static void draw_x_axis(Screen *screen, const Chart *chart, Rect rect) {
    Rect area = chart->area;
    int line = area.y + area.height;
    int free_from = rect.x;
    screen_fill(screen, (Rect){area.x, line, area.width, 1}, U'─', ROLE_MUTED);
    screen_put(screen, area.x - 1, line, U'└', ROLE_MUTED);
    for (int i = 0; i < chart->x.tick_count; i++) {
        Digits label = axis_label(&chart->x, chart->x.ticks[i]);
        int column = chart_column(chart, chart->x.ticks[i]);
        int width = screen_measure(screen, label.text);
        int left = smaller(column - width / 2, rect.x + rect.width - width);
        screen_put(screen, column, line, U'┬', ROLE_MUTED);
        if (left >= free_from)
            free_from =
                left + 1 + screen_text(screen, left, line + 1, width, label.text, ROLE_TEXT);
    }
}

static void draw_marks(Screen *screen, const Chart *chart, const Plot *plot) {
    int line = chart->area.y + chart->area.height;
    for (const PlotMark *mark = plot->marks; mark < plot->marks + plot->mark_count; mark++) {
        if (mark->time.high < chart->x.range.low || mark->time.low > chart->x.range.high)
            continue;
        int from = chart_column(chart, mark->time.low);
        double repeats =
            mark->every > 0 ? (mark->time.high - mark->time.low) / mark->every + 1e-9 : 0;
        bool apart =
            mark->every > 0 && 3 * repeats < chart_column(chart, mark->time.high) - from + 1;
        for (int i = 1; apart && i <= repeats; i++)
            screen_put(screen, chart_column(chart, mark->time.low + i * mark->every), line, '!',
                       ROLE_DATA);
        if (!apart)
            screen_fill(screen,
                        (Rect){from + 1, line, chart_column(chart, mark->time.high) - from, 1},
                        U'━', ROLE_DATA);
        screen_put(screen, from, line, mark->sudden ? '!' : U'▼', ROLE_DATA);
    }
}

/* A character is about twice as tall as it is wide. Only the braille set has slanting arrows. */
static uint32_t arrow_for(const Screen *screen, Rect area, const double direction[2]) {
    static const uint32_t arrows[] = {U'→', U'↗', U'↑', U'↖', U'←', U'↙', U'↓', U'↘'};
    int stride = screen->glyphs == GLYPHS_BRAILLE ? 1 : 2;
    double eighths =
        4 * atan2(2 * direction[1] * area.height, direction[0] * area.width) / acos(-1);
    return arrows[(lround(eighths / stride) * stride + 8) % 8];
}

/* They take only places that are still free. */
static void draw_arrows(Screen *screen, const Chart *chart, const Plot *plot) {
    Rect area = chart->area;
    int apart = area.height > 14 ? 3 : 2;
    for (int row = area.height - 2; row >= 0 && plot->flow.change[0]; row -= apart) {
        for (int column = 2; column < area.width; column += 3 * apart - 1) {
            const Tile *tile = screen_tile(screen, area.x + column, area.y + row);
            double direction[2];
            if (tile && tile->character == ' ' &&
                plot_direction(plot, chart->x.range, chart->y.range,
                               column / fmax(1, area.width - 1), 1 - row / fmax(1, area.height - 1),
                               direction))
                screen_put(screen, area.x + column, area.y + row,
                           arrow_for(screen, area, direction), ROLE_MUTED);
        }
    }
}

Chart chart_draw(Screen *screen, Arena *arena, Rect rect, const Plot *plot, Range x, Range y,
                 double cursor) {
    int names = line_names_width(screen, arena, plot, rect.width);
    int rows = larger(1, rect.height - 2);
    Chart chart = {.y = axis_on_rows(plot->y, y, rows - 1)};
    int margin = smaller(larger(widest_label(screen, &chart.y), 4), rect.width / 3);
    chart.area =
        (Rect){rect.x + margin + 1, rect.y, larger(1, rect.width - margin - 2 - names), rows};
    chart.x = axis_new(plot->x, x, chart.area.width / 7);
    draw_y_axis(screen, &chart, margin);
    draw_x_axis(screen, &chart, rect);
    if (cursor >= chart.x.range.low && cursor <= chart.x.range.high) {
        int column = chart_column(&chart, cursor);
        screen_fill(screen, (Rect){column, chart.area.y, 1, rows}, U'┊', ROLE_MUTED);
        screen_put(screen, column, chart.area.y + rows, U'▲', ROLE_ACCENT);
    }
    draw_marks(screen, &chart, plot);
    traces_draw(screen, arena, &chart, plot, cursor);
    line_names_draw(screen, arena, &chart, plot, names);
    draw_arrows(screen, &chart, plot);
    return chart;
}
