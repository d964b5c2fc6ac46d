#include "popdial/report/plot.h"

#include "svg.h"

#include "popdial/base/text.h"
#include "popdial/report/axis.h"

typedef struct {
    FILE *stream;
    Box box;
    Axis x, y;
} Frame;

static double across(const Frame *frame, double value) {
    return frame->box.left + number_clamp(axis_place(&frame->x, value), -20, 20) *
                                 (frame->box.right - frame->box.left);
}

static double down(const Frame *frame, double value) {
    return frame->box.bottom - number_clamp(axis_place(&frame->y, value), -20, 20) *
                                   (frame->box.bottom - frame->box.top);
}

static const char *colour_of(const Trace *trace) {
    static const char *const others[] = {PINK,      GREEN,     "#e69f00", "#7b52ab",
                                         "#56b4e9", "#000000", "#a6452d"};
    static const char *const own[] = {
        [TRACE_CURVE] = BLUE,        [TRACE_POINTS] = VERMILION, [TRACE_STEMS] = VERMILION,
        [TRACE_SPOT] = BLUE,         [TRACE_FAINT] = GREY,       [TRACE_GUIDE] = GREY,
        [TRACE_PAST] = VERMILION,    [TRACE_BOUND] = VERMILION,  [TRACE_SIBLING] = "#b87400",
        [TRACE_DUST] = BLUE,         [TRACE_STABLE] = INK,       [TRACE_UNSTABLE] = "#ffffff",
        [TRACE_NEUTRAL] = "#aaaaaa", [TRACE_UNJUDGED] = PINK};
    return trace->style == TRACE_OTHER || trace->style == TRACE_NULLCLINE
               ? others[(size_t)trace->colour % COUNT_OF(others)]
               : own[trace->style];
}

/* Lines differ by their dashes too, for a slide printed in grey. */
static const char *stroke_of(const Trace *trace) {
    static const char *const dashes[] = {"stroke-width=\"3\" stroke-dasharray=\"14 6\"",
                                         "stroke-width=\"3\" stroke-dasharray=\"4 5\"",
                                         "stroke-width=\"3\" stroke-dasharray=\"14 5 3 5\"",
                                         "stroke-width=\"3\" stroke-dasharray=\"8 8\"",
                                         "stroke-width=\"3\" stroke-dasharray=\"22 6\"",
                                         "stroke-width=\"2\""};
    if (trace->style == TRACE_SIBLING || trace->style == TRACE_NULLCLINE)
        return trace->style == TRACE_SIBLING ? "stroke-width=\"1.5\""
               : trace->colour == 0          ? "stroke-width=\"4\" stroke-linecap=\"round\""
                                             : "stroke-width=\"2.5\"";
    if (trace->style == TRACE_FAINT)
        return dashes[1];
    if (trace->style == TRACE_OTHER && !trace->leads)
        return dashes[(size_t)trace->colour % COUNT_OF(dashes)];
    return trace->style == TRACE_CURVE || trace->style == TRACE_PAST || trace->leads
               ? "stroke-width=\"5\" stroke-linejoin=\"round\""
               : "stroke-width=\"2\" stroke-dasharray=\"2 6\"";
}

static bool is_dotted(const Trace *trace) {
    return trace->style == TRACE_POINTS || trace->style == TRACE_STEMS ||
           trace->style == TRACE_SPOT || trace->style >= TRACE_DUST;
}

static void write_dot(FILE *stream, double x, double y, double radius, const Trace *trace) {
    bool ringed = trace->style >= TRACE_STABLE;
    fprintf(stream, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\" fill=\"%s\"%s/>\n", x, y,
            ringed                                              ? 9
            : trace->style == TRACE_DUST && trace->count > 1000 ? 1.2
                                                                : radius,
            colour_of(trace), ringed ? " stroke=\"" INK "\" stroke-width=\"3\"" : "");
}

static void write_legend(Legend *legend, const Plot *plot) {
    for (const Trace *trace = plot->traces; trace < plot->traces + plot->trace_count; trace++) {
        if (!trace->label)
            continue;
        Box sample = svg_legend_entry(legend, trace->label);
        sample.top = sample.bottom = (sample.top + sample.bottom) / 2;
        if (is_dotted(trace))
            write_dot(legend->stream, sample.right - 8, sample.top, 7, trace);
        else
            svg_line(legend->stream, sample, colour_of(trace), stroke_of(trace));
    }
}

#define OUTER_BAND "#cfe3f1"
#define INNER_BAND "#99c4e0"

static void write_band(const Frame *frame, const Fan *fan, int lower, int upper,
                       const char *colour) {
    fputs("<polygon points=\"", frame->stream);
    for (size_t k = 0; k < 2 * fan->count; k++) {
        size_t i = k < fan->count ? k : 2 * fan->count - 1 - k;
        double y = fan->y[k < fan->count ? lower : upper][i];
        if (isfinite(y))
            fprintf(frame->stream, "%.1f,%.1f ", across(frame, fan->x[i]), down(frame, y));
    }
    fprintf(frame->stream, "\" fill=\"%s\"/>\n", colour);
}

static void write_axes(const Frame *frame) {
    Box box = frame->box;
    for (int i = 0; i < frame->y.tick_count; i++) {
        double y = down(frame, frame->y.ticks[i]);
        svg_line(frame->stream, (Box){box.left, y, box.right, y}, FAINT, "");
        svg_text(frame->stream, (Label){box.left - 12, y + 7, 20, "end", INK, NULL},
                 axis_label(&frame->y, frame->y.ticks[i]).text);
    }
    svg_line(frame->stream, (Box){box.left, box.bottom, box.right, box.bottom}, GREY, "");
    for (int i = 0; i < frame->x.tick_count; i++) {
        double x = across(frame, frame->x.ticks[i]);
        svg_line(frame->stream, (Box){x, box.bottom, x, box.bottom + 7}, GREY, "");
        svg_text(frame->stream, (Label){x, box.bottom + 30, 20, "middle", INK, NULL},
                 axis_label(&frame->x, frame->x.ticks[i]).text);
    }
    svg_text(frame->stream,
             (Label){(box.left + box.right) / 2, box.bottom + 60, 20, "middle", GREY, NULL},
             frame->x.style.label);
    svg_text(frame->stream,
             (Label){-(box.top + box.bottom) / 2, SVG_MARGIN + 14, 20, "middle", GREY,
                     "transform=\"rotate(-90)\""},
             frame->y.style.label);
}

static void write_marks(const Frame *frame, const Plot *plot) {
    for (size_t i = 0; i < plot->mark_count; i++) {
        const PlotMark *mark = &plot->marks[i];
        Box span = {across(frame, mark->time.low), frame->box.top, across(frame, mark->time.high),
                    frame->box.bottom};
        bool late = span.left > frame->box.right - 220;
        svg_rect(frame->stream, span, VERMILION, "fill-opacity=\"0.07\"");
        svg_line(frame->stream, (Box){span.left, span.top, span.left, span.bottom}, VERMILION,
                 "stroke-dasharray=\"5 5\"");
        svg_text(frame->stream,
                 (Label){span.left + (late ? -6 : 6), span.bottom - 10 - 22 * (double)(i % 4), 17,
                         late ? "end" : "start", VERMILION, NULL},
                 mark->label);
    }
}

/* Its words stand above the plot, where no line can cross them. */
static void write_cursor(const Frame *frame, const PlotCursor *cursor) {
    double x = across(frame, cursor->x);
    bool late = x > (frame->box.left + frame->box.right) / 2;
    svg_line(frame->stream, (Box){x, frame->box.top - 24, x, frame->box.bottom}, INK,
             "stroke-dasharray=\"2 4\"");
    svg_text(frame->stream,
             (Label){x + (late ? -8 : 8), frame->box.top - 10, 22, late ? "end" : "start", INK,
                     "font-weight=\"bold\""},
             cursor->label);
    if (cursor->y >= frame->y.range.low && cursor->y <= frame->y.range.high)
        write_dot(frame->stream, x, down(frame, cursor->y), 8, &(Trace){.style = TRACE_SPOT});
}

static void write_path(const Frame *frame, const Trace *trace) {
    fputs("<path d=\"", frame->stream);
    bool drawing = false;
    for (size_t i = 0; i < trace->count; i++) {
        double x = across(frame, trace->x[i]);
        double y = down(frame, trace->y[i]);
        bool usable = isfinite(trace->y[i]) && isfinite(x) && isfinite(y);
        if (usable)
            fprintf(frame->stream, "%c%.1f %.1f", drawing ? 'L' : 'M', x, y);
        drawing = usable;
    }
    fprintf(frame->stream, "\" fill=\"none\" stroke=\"%s\" %s/>\n", colour_of(trace),
            stroke_of(trace));
}

static void write_dots(const Frame *frame, const Trace *trace) {
    for (size_t i = 0; i < trace->count; i++) {
        double x = across(frame, trace->x[i]);
        double y = down(frame, trace->y[i]);
        if (!isfinite(y))
            continue;
        if (trace->style == TRACE_STEMS)
            svg_line(frame->stream, (Box){x, down(frame, 0), x, y}, GREY, "");
        write_dot(frame->stream, x, y, trace->count > 60 ? 3 : 7, trace);
    }
}

static void write_arrows(const Frame *frame, const Plot *plot) {
    enum { COLUMNS = 20, ROWS = 9 };
    double width = frame->box.right - frame->box.left;
    double height = frame->box.bottom - frame->box.top;
    for (int column = 0; column < COLUMNS; column++) {
        for (int row = 0; row < ROWS; row++) {
            double x = (column + 0.5) / COLUMNS;
            double y = (row + 0.5) / ROWS;
            double direction[2];
            if (plot_direction(plot, frame->x.range, frame->y.range, x, y, direction))
                fprintf(frame->stream,
                        "<path d=\"M-12 0H12M5 -4L12 0L5 4\" fill=\"none\" stroke=\"#999999\" "
                        "stroke-width=\"1.5\" transform=\"translate(%.1f %.1f) rotate(%.0f)\"/>\n",
                        frame->box.left + x * width, frame->box.bottom - y * height,
                        atan2(-direction[1] * height, direction[0] * width) * 180 / acos(-1));
        }
    }
}

void svg_plot(Legend *legend, double bottom, const Plot *plot) {
    write_legend(legend, plot);
    if (plot->fan.count > 0) {
        svg_rect(legend->stream,
                 svg_legend_entry(legend, plot->fan.what_if ? "most what-if runs" : "80% band"),
                 INNER_BAND, "");
        svg_rect(legend->stream,
                 svg_legend_entry(legend, plot->fan.what_if ? "nearly all" : "95% band"),
                 OUTER_BAND, "");
    }
    Frame frame = {
        legend->stream,
        {0, legend->y + (plot->cursor.label ? 52 : 28), SVG_WIDTH - 1.5 * SVG_MARGIN, bottom},
        axis_new(plot->x, plot_x_range(plot), 9),
        axis_new(plot->y, plot_y_range(plot), 7)};
    for (int i = 0; i < frame.y.tick_count; i++)
        frame.box.left =
            fmax(frame.box.left, text_width(axis_label(&frame.y, frame.y.ticks[i]).text));
    frame.box.left = SVG_MARGIN + 50 + (SVG_LETTER + 1) * frame.box.left;
    write_axes(&frame);
    fputs("<clipPath id=\"plot\">", frame.stream);
    svg_rect(frame.stream,
             (Box){frame.box.left - 11, frame.box.top - 11, frame.box.right + 11, bottom + 11},
             "none", "");
    fputs("</clipPath>\n<g clip-path=\"url(#plot)\">\n", frame.stream);
    if (plot->fan.count > 0) {
        write_band(&frame, &plot->fan, BAND_LOWEST, BAND_HIGHEST, OUTER_BAND);
        write_band(&frame, &plot->fan, BAND_LOW, BAND_HIGH, INNER_BAND);
    }
    write_marks(&frame, plot);
    write_arrows(&frame, plot);
    const Trace *end = plot->traces + plot->trace_count;
    for (const Trace *trace = plot->traces; trace < end; trace++)
        if (!is_dotted(trace))
            write_path(&frame, trace);
    for (const Trace *trace = plot->traces; trace < end; trace++)
        if (is_dotted(trace))
            write_dots(&frame, trace);
    fputs("</g>\n", frame.stream);
    if (plot->cursor.label)
        write_cursor(&frame, &plot->cursor);
}
