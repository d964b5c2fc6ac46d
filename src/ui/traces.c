#include "canvas.h"
#include "chart.h"

/* How far outside the chart a point is kept: far enough to keep its line's direction. */
static const double FAR_OUTSIDE = 1e6;

Role trace_role(const Trace *trace) {
    static const Role roles[] = {[TRACE_CURVE] = ROLE_CURVE,
                                 [TRACE_POINTS] = ROLE_DATA,
                                 [TRACE_STEMS] = ROLE_DATA,
                                 [TRACE_SPOT] = ROLE_STRONG,
                                 [TRACE_GUIDE] = ROLE_GUIDE};
    return trace->style == TRACE_OTHER ? (Role)(ROLE_SERIES + trace->colour % PALETTE_SIZE)
                                       : roles[trace->style];
}

/* The ends of each axis lie in the middle of the outermost characters. */
static Dot dot_at(const Canvas *canvas, const Chart *chart, double x, double y) {
    double across = number_clamp(axis_place(&chart->x, x), -FAR_OUTSIDE, FAR_OUTSIDE);
    double up =
        isinf(y) ? MISSING : number_clamp(axis_place(&chart->y, y), -FAR_OUTSIDE, FAR_OUTSIDE);
    return (Dot){(across * (chart->area.width - 1) + 0.5) * canvas->across,
                 ((1 - up) * (chart->area.height - 1) + 0.5) * canvas->down};
}

static Dot point_of(const Canvas *canvas, const Chart *chart, const Trace *trace, size_t i) {
    return dot_at(canvas, chart, trace->x[i], trace->y[i]);
}

static void draw_line(Canvas *canvas, const Chart *chart, const Trace *trace) {
    bool braille = canvas->screen->glyphs == GLYPHS_BRAILLE;
    Pen pen = {.role = trace_role(trace), .thickness = 1, .period = 1, .ascii = '.'};
    if (trace->style == TRACE_CURVE)
        pen = (Pen){.role = pen.role, .thickness = braille ? 2 : 1, .period = 1, .ascii = '*'};
    else if (trace->style == TRACE_GUIDE)
        pen = (Pen){.role = pen.role, .thickness = 1, .period = 2, .ascii = '-'};
    Dot from = point_of(canvas, chart, trace, 0);
    for (size_t i = 0; i < trace->count; i++) {
        Dot to = point_of(canvas, chart, trace, i);
        canvas_line(canvas, from, to, &pen);
        from = to;
    }
}

static void draw_points(Canvas *canvas, const Chart *chart, const Trace *trace) {
    Pen stalk = {.role = ROLE_MUTED, .thickness = 1, .period = 1, .ascii = '|'};
    bool crowded = trace->count > (size_t)chart->area.width / 2;
    for (size_t i = 0; i < trace->count && trace->style == TRACE_STEMS && !crowded; i++)
        canvas_line(canvas, dot_at(canvas, chart, trace->x[i], 0),
                    point_of(canvas, chart, trace, i), &stalk);
    /* Markers that would touch are left out, so that the curve shows between them. */
    Dot last = {-FAR_OUTSIDE, 0};
    for (size_t i = 0; i < trace->count; i++) {
        Dot dot = point_of(canvas, chart, trace, i);
        bool touches =
            fabs(dot.x - last.x) < 2.5 * canvas->across && fabs(dot.y - last.y) < canvas->down;
        if (crowded && touches && trace->style == TRACE_POINTS && i + 1 < trace->count)
            continue;
        canvas_mark(canvas, dot, crowded && trace->style == TRACE_STEMS ? U'•' : U'●',
                    trace_role(trace));
        last = dot;
    }
}

/* Each line carries its letter at a place of its own, so that lines that coincide all show. */
static void draw_letter(Canvas *canvas, const Chart *chart, const Trace *trace) {
    double place = 0.94 - 0.09 * (trace->colour % PALETTE_SIZE);
    size_t best = trace->count;
    for (size_t i = 0; i < trace->count; i++) {
        double up = axis_place(&chart->y, trace->y[i]);
        if (up >= 0 && up <= 1 &&
            (best == trace->count || axis_place(&chart->x, trace->x[i]) <= place))
            best = i;
    }
    if (best < trace->count)
        canvas_mark(canvas, point_of(canvas, chart, trace, best), (uint32_t)trace->marker,
                    trace_role(trace));
}

static void draw_spot(Canvas *canvas, const Chart *chart, const Trace *trace) {
    canvas_mark(canvas, point_of(canvas, chart, trace, 0), U'◆', trace_role(trace));
}

static void draw_cursor_point(Canvas *canvas, const Chart *chart, const Trace *trace,
                              double cursor) {
    if (cursor >= trace->x[0] && cursor <= trace->x[trace->count - 1]) {
        double value = series_at(&(Series){trace->count, trace->x, trace->y}, cursor);
        canvas_mark(canvas, dot_at(canvas, chart, cursor, value), U'◆', ROLE_CURVE);
    }
}

static bool within(const double *places, int lower, int upper, double place) {
    return place >= places[lower] && place <= places[upper];
}

/* A band is solid in colour, and a pattern without it. Its edge is drawn to half a row. */
static void shade(Screen *screen, int x, int y, const double *places, int row) {
    bool lower = within(places, BAND_LOWEST, BAND_HIGHEST, row - 0.25);
    bool upper = within(places, BAND_LOWEST, BAND_HIGHEST, row + 0.25);
    Tile *tile = screen_tile(screen, x, y);
    if (!tile || !(lower || upper))
        return;
    bool inner = within(places, BAND_LOW, BAND_HIGH, row);
    bool whole = (lower && upper) || screen->glyphs == GLYPHS_ASCII;
    screen_put(screen, x, y, !whole ? (lower ? U'▄' : U'▀') : inner ? U'▒' : U'░', ROLE_BAND);
    tile->backdrop = inner ? BACKDROP_INNER : BACKDROP_OUTER;
}

static void draw_fan(Screen *screen, const Chart *chart, const Fan *fan) {
    Rect area = chart->area;
    for (int column = 0; column < area.width; column++) {
        double x = chart->x.range.low +
                   (chart->x.range.high - chart->x.range.low) * column / larger(1, area.width - 1);
        double places[BAND_LEVELS];
        for (int level = 0; level < BAND_LEVELS; level++)
            places[level] =
                axis_place(&chart->y, series_at(&(Series){fan->count, fan->x, fan->y[level]}, x)) *
                (area.height - 1);
        for (int row = 0; row < area.height; row++)
            shade(screen, area.x + column, area.y + area.height - 1 - row, places, row);
    }
}

typedef struct {
    TraceStyle style;
    void (*draw)(Canvas *canvas, const Chart *chart, const Trace *trace);
} Layer;

void traces_draw(Screen *screen, Arena *arena, const Chart *chart, const Plot *plot,
                 double cursor) {
    /* From the back to the front. */
    static const Layer layers[] = {{TRACE_GUIDE, draw_line},   {TRACE_OTHER, draw_line},
                                   {TRACE_CURVE, draw_line},   {TRACE_POINTS, draw_points},
                                   {TRACE_STEMS, draw_points}, {TRACE_OTHER, draw_letter},
                                   {TRACE_SPOT, draw_spot}};
    Canvas canvas = canvas_new(screen, arena, chart->area);
    const Trace *end = plot->traces + plot->trace_count;
    if (plot->fan.count > 0)
        draw_fan(screen, chart, &plot->fan);
    for (const Layer *layer = layers; layer < layers + COUNT_OF(layers); layer++) {
        for (const Trace *trace = plot->traces; trace < end; trace++) {
            if (trace->style != layer->style)
                continue;
            layer->draw(&canvas, chart, trace);
            if (trace->style == TRACE_CURVE)
                draw_cursor_point(&canvas, chart, trace, cursor);
        }
    }
}
