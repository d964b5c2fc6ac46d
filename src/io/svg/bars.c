/* The figures made of horizontal bars: the pyramid, and sensitivity. */
#include "svg.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/analysis/sobol.h"

#define OUTLINE "stroke=\"" INK "\" stroke-width=\"2\""

enum { MOST_BARS = 16 };

typedef struct {
    FILE *stream;
    Box box;
    Axis axis;
    double pitch; /* of the bars */
} Bars;

static double across(const Bars *bars, double value) {
    return bars->box.left + axis_place(&bars->axis, value) * (bars->box.right - bars->box.left);
}

static void write_scale(const Bars *bars, bool mirrored, const char *label) {
    Box box = bars->box;
    for (int i = 0; i < bars->axis.tick_count; i++) {
        double tick = bars->axis.ticks[i];
        double x = across(bars, tick);
        svg_line(bars->stream, (Box){x, box.top, x, box.bottom + 6}, FAINT, "");
        svg_text(bars->stream, (Label){x, box.bottom + 30, 20, "middle", INK, NULL},
                 axis_label(&bars->axis, mirrored ? fabs(tick) : tick).text);
    }
    svg_text(bars->stream,
             (Label){(box.left + box.right) / 2, box.bottom + 60, 20, "middle", GREY, NULL}, label);
}

static double signed_people(const Pyramid *pyramid, Sex sex, int group) {
    return fmax(0, pyramid->people[sex][group]) * (sex == MALE ? -1 : 1);
}

static double widest_group(const Pyramid *pyramid) {
    double widest = 0;
    for (int group = 0; pyramid && group < pyramid->groups; group++)
        widest = fmax(widest, fmax(pyramid->people[MALE][group], pyramid->people[FEMALE][group]));
    return fmin(widest, 1e300);
}

static void write_outline(const Bars *bars, const Pyramid *pyramid) {
    for (Sex sex = 0; sex < SEXES; sex++) {
        fprintf(bars->stream, "<path d=\"M%.1f %.1f", across(bars, 0), bars->box.bottom);
        for (int group = 0; group < pyramid->groups; group++)
            fprintf(bars->stream, "H%.1fv%.2f", across(bars, signed_people(pyramid, sex, group)),
                    -bars->pitch);
        fputs("\" fill=\"none\" " OUTLINE "/>\n", bars->stream);
    }
}

static void write_group(const Bars *bars, const Pyramid *pyramid, int group) {
    char label[32];
    int from = group * GROUP_YEARS;
    double base = bars->box.bottom - group * bars->pitch;
    if (from < TOP_AGE)
        snprintf(label, sizeof label, "%d–%d", from, from + GROUP_YEARS - 1);
    else
        snprintf(label, sizeof label, "%d+", from);
    svg_text(bars->stream,
             (Label){bars->box.left - 14, base - bars->pitch / 2 + 6, 17, "end", INK, NULL}, label);
    for (Sex sex = 0; sex < SEXES; sex++)
        svg_rect(bars->stream,
                 (Box){across(bars, 0), base - bars->pitch + 1,
                       across(bars, signed_people(pyramid, sex, group)), base - 1},
                 sex == MALE ? BLUE : PINK, "");
}

#define THIN_WHISKER "stroke-width=\"2\""
#define THICK_WHISKER "stroke-width=\"6\""

static double widest_band(const Bands *bands) {
    double widest = 0;
    for (int i = 0; bands && i < SEXES * MAX_GROUPS; i++)
        widest = fmax(widest, bands->pyramid[i % SEXES][i / SEXES][BAND_HIGHEST]);
    return fmin(widest, 1e300);
}

static void write_whiskers(const Bars *bars, const Bands *bands, int group) {
    double y = bars->box.bottom - (group + 0.5) * bars->pitch;
    for (Sex sex = 0; sex < SEXES; sex++) {
        const double *levels = bands->pyramid[sex][group];
        double side = sex == MALE ? -1 : 1;
        for (int level = BAND_LOWEST; level < BAND_MEDIAN && isfinite(levels[level]); level++)
            svg_line(bars->stream,
                     (Box){across(bars, side * levels[level]), y,
                           across(bars, side * levels[BAND_HIGHEST - level]), y},
                     INK, level == BAND_LOWEST ? THIN_WHISKER : THICK_WHISKER);
    }
}

static void add_whisker_entry(Legend *legend, const char *text, const char *stroke) {
    Box sample = svg_legend_entry(legend, text);
    sample.top = sample.bottom = (sample.top + sample.bottom) / 2;
    svg_line(legend->stream, sample, INK, stroke);
}

void svg_pyramid(Legend *legend, double bottom, const Figure *figure) {
    FILE *stream = legend->stream;
    svg_rect(stream, svg_legend_entry(legend, "men"), BLUE, "");
    svg_rect(stream, svg_legend_entry(legend, "women"), PINK, "");
    if (figure->outline)
        svg_rect(stream, svg_legend_entry(legend, figure->outline_label), "none", OUTLINE);
    if (figure->bands) {
        add_whisker_entry(legend, "80% of runs", THICK_WHISKER);
        add_whisker_entry(legend, "95% of runs", THIN_WHISKER);
    }
    double reach = 1.04 * fmax(fmax(widest_group(figure->pyramid), widest_group(figure->outline)),
                               widest_band(figure->bands));
    reach = reach > 1e-300 ? reach : 1;
    Bars bars = {stream,
                 {190, legend->y + 22, SVG_WIDTH - 110, bottom},
                 axis_new((AxisStyle){.tight = true}, (Range){-reach, reach}, 10),
                 0};
    bars.pitch = (bottom - bars.box.top) / figure->pyramid->groups;
    write_scale(&bars, true, "people in each five-year group");
    svg_text(stream,
             (Label){-(bars.box.top + bottom) / 2, SVG_MARGIN + 30, 20, "middle", GREY,
                     "transform=\"rotate(-90)\""},
             "age (years)");
    for (int group = 0; group < figure->pyramid->groups; group++)
        write_group(&bars, figure->pyramid, group);
    for (int group = 0; figure->bands && group < figure->pyramid->groups; group++)
        write_whiskers(&bars, figure->bands, group);
    if (figure->outline)
        write_outline(&bars, figure->outline);
}

/* Leaves room on the left for a name beside each bar. */
static Bars named_bars(const Legend *legend, double bottom, Axis axis, size_t count) {
    Box box = {240, legend->y + 22, SVG_WIDTH - 90, bottom};
    return (Bars){legend->stream, box, axis, (bottom - box.top) / fmax(1, (double)count)};
}

void svg_sensitivity(Legend *legend, double bottom, const Table *table) {
    FILE *stream = legend->stream;
    svg_rect(stream, svg_legend_entry(legend, "parameter lower"), VERMILION, "");
    svg_rect(stream, svg_legend_entry(legend, "parameter higher"), BLUE, "");
    size_t count = table->row_count < MOST_BARS ? table->row_count : MOST_BARS;
    double results[2 * MOST_BARS];
    for (size_t i = 0; i < 2 * count; i++)
        results[i] = table_row(table, i / 2)[i % 2 ? SENSITIVITY_HIGH : SENSITIVITY_LOW].number;
    Plot spread = {0};
    plot_add(&spread, (Trace){.count = 2 * count, .x = results, .y = results});
    Bars bars = named_bars(legend, bottom, axis_new(spread.y, plot_y_range(&spread), 7), count);
    Digits unnudged =
        number_brief(count > 0 ? table_row(table, 0)[SENSITIVITY_BASE].number : MISSING);
    char caption[96];
    snprintf(caption, sizeof caption, "the result, which is %.40s with no nudge", unnudged.text);
    write_scale(&bars, false, caption);
    for (size_t i = 0; i < count; i++) {
        const Cell *row = table_row(table, i);
        double middle = bars.box.top + ((double)i + 0.5) * bars.pitch;
        double half = fmin(0.36 * bars.pitch, 24);
        double base = across(&bars, row[SENSITIVITY_BASE].number);
        svg_text(stream, (Label){bars.box.left - 14, middle + 7, 20, "end", INK, NULL},
                 row[SENSITIVITY_PARAMETER].text);
        for (size_t side = 0; side < 2; side++)
            if (isfinite(results[2 * i + side]))
                svg_rect(
                    stream,
                    (Box){base, middle - half, across(&bars, results[2 * i + side]), middle + half},
                    side ? BLUE : VERMILION, "");
        svg_line(stream, (Box){base, middle - bars.pitch / 2, base, middle + bars.pitch / 2}, INK,
                 "");
    }
}

void svg_sobol(Legend *legend, double bottom, const Table *table) {
    FILE *stream = legend->stream;
    svg_rect(stream, svg_legend_entry(legend, "first order: alone"), BLUE, "");
    svg_rect(stream, svg_legend_entry(legend, "total: with its joint effects"), PINK, "");
    size_t count = table->row_count < MOST_BARS ? table->row_count : MOST_BARS;
    Bars bars = named_bars(legend, bottom, axis_new((AxisStyle){0}, (Range){0, 1}, 10), count);
    write_scale(&bars, false, "share of the variance");
    for (size_t i = 0; i < count; i++) {
        const Cell *row = table_row(table, i);
        double middle = bars.box.top + ((double)i + 0.5) * bars.pitch;
        double half = fmin(0.36 * bars.pitch, 24);
        svg_text(stream, (Label){bars.box.left - 14, middle + 7, 20, "end", INK, NULL},
                 row[SOBOL_PARAMETER].text);
        svg_rect(stream,
                 (Box){bars.box.left, middle - half,
                       across(&bars, number_clamp(row[SOBOL_FIRST_ORDER].number, 0, 1)), middle},
                 BLUE, "");
        svg_rect(stream,
                 (Box){bars.box.left, middle,
                       across(&bars, number_clamp(row[SOBOL_TOTAL].number, 0, 1)), middle + half},
                 PINK, "");
    }
}
