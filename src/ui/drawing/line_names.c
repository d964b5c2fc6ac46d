/* The names on a chart. */
#include "chart.h"

#include "popdial/base/text.h"

#include <stdlib.h>

/* The margin grows in steps, so that the axes hold still while a name's figures change. */
enum { LEAST_MARGIN = 8, MARGIN_STEP = 4, WIDEST_MARGIN = 28 };

typedef struct {
    double height; /* first, for sorting: rows from the top */
    const Trace *trace;
} End;

static bool is_line(const Trace *trace) {
    return trace->label && (trace->style == TRACE_CURVE || trace->style == TRACE_OTHER ||
                            trace->style == TRACE_FAINT);
}

static size_t count_lines(const Plot *plot) {
    size_t count = 0;
    for (size_t i = 0; i < plot->trace_count; i++)
        count += is_line(&plot->traces[i]);
    return count;
}

static const char *name_of(Arena *arena, const Trace *trace, bool brief) {
    const char *name = brief && trace->name ? trace->name : trace->label;
    return trace->style == TRACE_OTHER ? arena_format(arena, "%c %s", trace->marker, name) : name;
}

int line_names_width(const Screen *screen, Arena *arena, const Plot *plot, int width) {
    if (count_lines(plot) < 2 || !plot->x.tight)
        return 0;
    int widest = LEAST_MARGIN;
    for (size_t i = 0; i < plot->trace_count; i++)
        if (is_line(&plot->traces[i]))
            widest = larger(widest, screen_measure(screen, name_of(arena, &plot->traces[i],
                                                                   plot->wide_names ||
                                                                       width < 3 * WIDEST_MARGIN)));
    widest = smaller((widest + MARGIN_STEP - 1) / MARGIN_STEP * MARGIN_STEP, WIDEST_MARGIN);
    /* Names that would take over a fifth of the chart go in its clear spots instead. */
    return plot->wide_names ? smaller(widest, width / 2) : widest > width / 5 ? 0 : widest;
}

/* Where the line was last in sight. */
static double end_height(const Chart *chart, const Trace *trace) {
    for (size_t i = trace->count; i-- > 0;) {
        double up = axis_place(&chart->y, trace->y[i]);
        if (!isnan(up) && trace->x[i] <= chart->x.range.high)
            return (1 - number_clamp(up, 0, 1)) * (chart->area.height - 1);
    }
    return 0;
}

/* Names that would share a row move apart, and keep their order. */
static void draw_ends(Screen *screen, Arena *arena, const Chart *chart, const Plot *plot,
                      int width) {
    End ends[MAX_TRACES];
    int rows[MAX_TRACES];
    int count = 0;
    for (const Trace *trace = plot->traces; trace < plot->traces + plot->trace_count; trace++)
        if (is_line(trace))
            ends[count++] =
                (End){end_height(chart, trace) + 1e-6 * (double)(trace - plot->traces), trace};
    qsort(ends, (size_t)count, sizeof *ends, number_compare);
    for (int i = 0; i < count; i++)
        rows[i] = larger((int)lround(ends[i].height), i > 0 ? rows[i - 1] + 1 : 0);
    /* The axis's row is free too. */
    for (int i = count - 1, lowest = chart->area.height; i >= 0 && lowest >= 0; i--) {
        const Trace *trace = ends[i].trace;
        int row = smaller(rows[i], lowest);

        screen_text(
            screen, chart->area.x + chart->area.width + 1, chart->area.y + row, width,
            name_of(arena, trace, screen_measure(screen, name_of(arena, trace, false)) > width),
            trace_role(trace));
        lowest = row - 1;
    }
}

static bool is_clear(const Screen *screen, int x, int y, int width, bool over_dots) {
    for (int i = 0; i < width; i++) {
        const Tile *tile = screen_tile(screen, x + i, y);
        if (!tile || (tile->character != ' ' && !(over_dots && tile->character >= U'┊')))
            return false;
    }
    return true;
}

/* Along the top row, then the bottom one, and so inward. It never covers another name. */
static bool place_key(Screen *screen, Rect area, const char *text, Role role, bool over_dots) {
    int width = screen_measure(screen, text) + 2;
    for (int i = 0; i < area.height; i++) {
        int y = area.y + (i % 2 == 0 ? i / 2 : area.height - 1 - i / 2);
        for (int x = area.x; x + width <= area.x + area.width; x++) {
            if (is_clear(screen, x, y, width, over_dots)) {
                screen_text(screen, x + 1, y, width, text, role);
                return true;
            }
        }
    }
    return false;
}

static const char *key_of(const Screen *screen, Arena *arena, const Trace *trace) {
    bool dots = screen->glyphs == GLYPHS_BRAILLE;
    char mark[5] = {trace->marker};
    if (trace->style >= TRACE_STABLE)
        text_encode(trace_mark(screen, trace), mark);
    if (trace->style >= TRACE_STABLE || (trace->style == TRACE_NULLCLINE && !dots))
        return arena_format(arena, "%s %s", mark, trace->label);
    if (trace->style == TRACE_NULLCLINE || trace->style == TRACE_SIBLING)
        return arena_format(arena, "%s %s", dots ? "⠒" : "+", trace->label);
    const char *sample = trace->style == TRACE_GUIDE || trace->style == TRACE_BOUND ? "┄"
                         : trace->style == TRACE_PAST  ? (dots ? "━" : "+")
                         : trace->style == TRACE_CURVE ? "━"
                         : trace->style == TRACE_FAINT ? (dots ? "⠂⠂" : "~")
                         : dots                        ? "⠶"
                                                       : "●";
    return trace->style == TRACE_OTHER
               ? name_of(arena, trace, true)
               : arena_format(arena, "%s %s", sample, name_of(arena, trace, true));
}

void line_names_draw(Screen *screen, Arena *arena, const Chart *chart, const Plot *plot,
                     int width) {
    bool lone_line = count_lines(plot) < 2;
    if (width > 0)
        draw_ends(screen, arena, chart, plot, width);
    /* The lines come first, and one that finds no clear spot is named over the others. */

    for (int lines = 1; lines >= 0; lines--) {
        for (const Trace *trace = plot->traces; trace < plot->traces + plot->trace_count; trace++) {
            if (!trace->label || is_line(trace) != lines || (lines && (width > 0 || lone_line)))
                continue;
            const char *key = key_of(screen, arena, trace);
            if (!place_key(screen, chart->area, key, trace_role(trace), false) && lines)
                place_key(screen, chart->area, key, trace_role(trace), true);
        }
    }
    if (plot->fan.count > 0)
        place_key(screen, chart->area,
                  arena_format(arena, "%s %s", screen->glyphs == GLYPHS_BRAILLE ? "⢕⢕" : "::",
                               plot->fan.what_if                  ? "what-if spread"
                               : screen->glyphs == GLYPHS_BRAILLE ? "80% ⠒⠒ 95%"
                                                                  : "80% .. 95%"),
                  ROLE_BAND, false);
}
