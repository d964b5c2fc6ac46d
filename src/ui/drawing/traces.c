#include "canvas.h"
#include "chart.h"

#include "popdial/base/text.h"

/* How far outside the chart a point is kept: far enough to keep its line's direction. */
static const double FAR_OUTSIDE = 1e6;

Role trace_role(const Trace *trace) {
    static const Role roles[] = {[TRACE_CURVE] = ROLE_CURVE,    [TRACE_POINTS] = ROLE_DATA,
                                 [TRACE_STEMS] = ROLE_DATA,     [TRACE_SPOT] = ROLE_STRONG,
                                 [TRACE_FAINT] = ROLE_MUTED,    [TRACE_GUIDE] = ROLE_GUIDE,
                                 [TRACE_PAST] = ROLE_DATA,      [TRACE_BOUND] = ROLE_DATA,
                                 [TRACE_SIBLING] = ROLE_DATA,   [TRACE_DUST] = ROLE_CURVE,
                                 [TRACE_STABLE] = ROLE_STRONG,  [TRACE_UNSTABLE] = ROLE_STRONG,
                                 [TRACE_NEUTRAL] = ROLE_STRONG, [TRACE_UNJUDGED] = ROLE_STRONG};
    return trace->style == TRACE_OTHER || trace->style == TRACE_NULLCLINE
               ? (Role)(ROLE_SERIES + trace->colour % PALETTE_SIZE)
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

/* Without dots or colours, a line is told by the letter that it is drawn with. */
static Pen pen_for(const Canvas *canvas, const Trace *trace) {
    int bold = canvas->screen->glyphs == GLYPHS_BRAILLE && !trace->thin ? 2 : 1;
    Role role = trace_role(trace);
    if (trace->style == TRACE_CURVE || trace->leads)
        return (Pen){role, bold, 1, '*'};
    if (trace->style == TRACE_PAST)
        return (Pen){role, bold, 1, '+'};
    if (trace->style == TRACE_SIBLING || trace->style == TRACE_DUST)
        return (Pen){role, 1, 1, trace->style == TRACE_DUST ? '*' : '+'};
    if (trace->style == TRACE_OTHER || trace->style == TRACE_NULLCLINE)
        return (Pen){role, 1, 1, text_lower(trace->marker)};
    return (Pen){role, 1, trace->style == TRACE_FAINT ? bold : 2,
                 trace->style == TRACE_FAINT ? '~' : '-'};
}

static void draw_line(Canvas *canvas, const Chart *chart, const Trace *trace) {
    Pen pen = pen_for(canvas, trace);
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
        canvas_blob(canvas, dot, crowded ? 2 : 3,
                    crowded && trace->style == TRACE_STEMS ? U'•' : U'●', trace_role(trace));
        last = dot;
    }
}

/* Each line carries its letter at a place of its own, so that lines that coincide all show. */
static void draw_letter(Canvas *canvas, const Chart *chart, const Trace *trace) {
    if (canvas->screen->glyphs != GLYPHS_BRAILLE || !trace->label)
        return;
    double place = 0.88 - 0.09 * (trace->colour % PALETTE_SIZE);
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

static void draw_dust(Canvas *canvas, const Chart *chart, const Trace *trace) {
    Pen pen = pen_for(canvas, trace);
    for (size_t i = 0; i < trace->count; i++) {
        Dot dot = point_of(canvas, chart, trace, i);
        if (isfinite(dot.x + dot.y))
            canvas_dot(canvas, (int)floor(dot.x), (int)floor(dot.y), &pen);
    }
}

uint32_t trace_mark(const Screen *screen, const Trace *trace) {
    bool dots = screen->glyphs == GLYPHS_BRAILLE;
    switch (trace->style) {
    case TRACE_STABLE:
        return dots ? U'●' : 'S';
    case TRACE_UNSTABLE:
        return dots ? U'○' : 'U';
    case TRACE_NEUTRAL:
        return dots ? U'◐' : 'N';
    default:
        return '?';
    }
}

static void draw_equilibria(Canvas *canvas, const Chart *chart, const Trace *trace) {
    for (size_t i = 0; i < trace->count; i++)
        canvas_mark(canvas, point_of(canvas, chart, trace, i), trace_mark(canvas->screen, trace),
                    trace_role(trace));
}

static void draw_spot(Canvas *canvas, const Chart *chart, const Trace *trace) {
    canvas_blob(canvas, point_of(canvas, chart, trace, 0), 4, U'◆', trace_role(trace));
}

static void draw_cursor_point(Canvas *canvas, const Chart *chart, const Trace *trace,
                              double cursor) {
    if (cursor >= trace->x[0] && cursor <= trace->x[trace->count - 1]) {
        double value = series_at(&(Series){trace->count, trace->x, trace->y}, cursor);
        canvas_blob(canvas, dot_at(canvas, chart, cursor, value), 4, U'◆', trace_role(trace));
    }
}

static double level_at(const Canvas *canvas, const Chart *chart, const Fan *fan, int level,
                       double x) {
    return dot_at(canvas, chart, x,
                  x < fan->x[0] - 1e-9 * fabs(x) ? MISSING : fan_at(fan, level, x))
        .y;
}

/* The inner band is stippled, and the outer one has only its edges, so that lines show through. */
static void draw_fan(Canvas *canvas, const Chart *chart, const Fan *fan) {
    Pen stipple = {ROLE_BAND, 1, 1, ':'};
    Pen edge = {ROLE_BAND, 1, 1, '.'};
    for (int level = BAND_LOWEST; level < BAND_LEVELS; level += BAND_HIGHEST)
        for (size_t i = 1; i < fan->count; i++)
            canvas_line(canvas, dot_at(canvas, chart, fan->x[i - 1], fan->y[level][i - 1]),
                        dot_at(canvas, chart, fan->x[i], fan->y[level][i]), &edge);
    Range span = chart->x.range;
    for (int column = 0; column < chart->area.width * canvas->across; column++) {
        double place = ((column + 0.5) / canvas->across - 0.5) / larger(1, chart->area.width - 1);
        double x = span.low + (span.high - span.low) * place;
        double top = level_at(canvas, chart, fan, BAND_HIGH, x);
        double bottom = level_at(canvas, chart, fan, BAND_LOW, x);
        for (int row = 0; row < chart->area.height * canvas->down; row++)
            if (row + 0.5 >= top && row + 0.5 <= bottom &&
                (canvas->across == 1 || (row + column) % 2 == 0))
                canvas_dot(canvas, column, row, &stipple);
    }
}

typedef struct {
    TraceStyle style;
    void (*draw)(Canvas *canvas, const Chart *chart, const Trace *trace);
} Layer;

void traces_draw(Screen *screen, Arena *arena, const Chart *chart, const Plot *plot,
                 double cursor) {
    /* From the back to the front. */
    static const Layer layers[] = {
        {TRACE_GUIDE, draw_line},         {TRACE_BOUND, draw_line},
        {TRACE_FAINT, draw_line},         {TRACE_NULLCLINE, draw_line},
        {TRACE_SIBLING, draw_line},       {TRACE_DUST, draw_dust},
        {TRACE_OTHER, draw_line},         {TRACE_PAST, draw_line},
        {TRACE_CURVE, draw_line},         {TRACE_POINTS, draw_points},
        {TRACE_STEMS, draw_points},       {TRACE_OTHER, draw_letter},
        {TRACE_SPOT, draw_spot},          {TRACE_UNJUDGED, draw_equilibria},
        {TRACE_NEUTRAL, draw_equilibria}, {TRACE_UNSTABLE, draw_equilibria},
        {TRACE_STABLE, draw_equilibria}};
    Canvas canvas = canvas_new(screen, arena, chart->area);
    const Trace *end = plot->traces + plot->trace_count;
    if (plot->fan.count > 0)
        draw_fan(&canvas, chart, &plot->fan);
    for (const Layer *layer = layers; layer < layers + COUNT_OF(layers); layer++) {
        for (const Trace *trace = plot->traces; trace < end; trace++) {
            if ((trace->leads && layer->draw == draw_line ? TRACE_CURVE : trace->style) !=
                layer->style)
                continue;
            layer->draw(&canvas, chart, trace);
            if (trace->style == TRACE_PAST || trace->style == TRACE_CURVE)
                draw_cursor_point(&canvas, chart, trace, cursor);
        }
    }
}
