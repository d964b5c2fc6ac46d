#include "svg.h"

#define OUTLINE "stroke=\"" INK "\" stroke-width=\"2\""
#define THIN_WHISKER "stroke-width=\"2\""
#define THICK_WHISKER "stroke-width=\"6\""

enum { HATCH_SPACING = 12 };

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
        fprintf(bars->stream, "<path d=\"M%.1f %.1f", bars_across(bars, 0), bars->box.bottom);
        for (int group = 0; group < pyramid->groups; group++)
            fprintf(bars->stream, "H%.1fv%.2f",
                    bars_across(bars, signed_people(pyramid, sex, group)), -bars->pitch);
        fputs("\" fill=\"none\" " OUTLINE "/>\n", bars->stream);
    }
}

/* An implied pyramid's bars are hollow and hatched. Plain lines, unlike a pattern, survive being
 * pasted into slides. */
static void write_bar(FILE *stream, Box box, Sex sex, bool implied) {
    const char *colour = sex == MALE ? BLUE : PINK;
    if (!implied) {
        svg_rect(stream, box, colour, "");
        return;
    }
    double left = fmin(box.left, box.right);
    double right = fmax(box.left, box.right);
    double height = box.bottom - box.top;
    fprintf(stream, "<path class=\"hatched\" d=\"M%.1f %.1fH%.1fV%.1fH%.1fz", left, box.top, right,
            box.bottom, left);
    for (int i = 1; i * HATCH_SPACING < fmin(right - left, SVG_WIDTH) + height; i++) {
        double foot = left - height + i * HATCH_SPACING;
        double from = fmax(foot, left);
        double run = fmin(foot + height, right) - from;
        fprintf(stream, "M%.1f %.1fl%.1f %.1f", from, box.bottom - (from - foot), run, -run);
    }
    fprintf(stream, "\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\"/>\n", colour);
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
             (Label){bars->box.left - 14, base - bars->pitch / 2 + 6,
                     (int)number_clamp(bars->pitch + 1, 9, 17), "end", INK, NULL},
             label);
    for (Sex sex = 0; sex < SEXES; sex++)
        write_bar(bars->stream,
                  (Box){bars_across(bars, 0), base - bars->pitch + 1,
                        bars_across(bars, signed_people(pyramid, sex, group)), base - 1},
                  sex, pyramid->implied);
}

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
                     (Box){bars_across(bars, side * levels[level]), y,
                           bars_across(bars, side * levels[BAND_HIGHEST - level]), y},
                     INK, level == BAND_LOWEST ? THIN_WHISKER : THICK_WHISKER);
    }
}

static void add_whisker_entry(Legend *legend, const char *text, const char *stroke) {
    Box sample = svg_legend_entry(legend, text);
    sample.top = sample.bottom = (sample.top + sample.bottom) / 2;
    svg_line(legend->stream, sample, INK, stroke);
}

static void write_pyramid(Legend *legend, double bottom, const Figure *figure) {
    FILE *stream = legend->stream;
    bool implied = figure->pyramid->implied;
    write_bar(stream, svg_legend_entry(legend, implied ? "men, implied" : "men"), MALE, implied);
    write_bar(stream, svg_legend_entry(legend, implied ? "women, implied" : "women"), FEMALE,
              implied);
    const Pyramid *outline =
        figure->outline && !figure->outline->unfounded ? figure->outline : NULL;
    if (outline)
        svg_rect(stream, svg_legend_entry(legend, figure->outline_label), "none", OUTLINE);
    if (figure->bands) {
        add_whisker_entry(legend, figure->bands->fan.what_if ? "most what-if runs" : "80% band",
                          THICK_WHISKER);
        add_whisker_entry(legend, figure->bands->fan.what_if ? "nearly all" : "95% band",
                          THIN_WHISKER);
    }
    double reach = 1.04 * fmax(fmax(widest_group(figure->pyramid), widest_group(outline)),
                               widest_band(figure->bands));
    reach = reach > 1e-300 ? reach : 1;
    Bars bars = {stream,
                 {190, legend->y + 22, SVG_WIDTH - 110, bottom},
                 axis_new((AxisStyle){.tight = true}, (Range){-reach, reach}, 10),
                 0};
    bars.pitch =
        (bottom - bars.box.top) /
        (outline && outline->groups > figure->pyramid->groups ? outline : figure->pyramid)->groups;
    bars_write_scale(&bars, true,
                     figure->percent ? "percent of the total in each five-year group"
                                     : "people in each five-year group");
    svg_text(stream,
             (Label){-(bars.box.top + bottom) / 2, SVG_MARGIN + 30, 20, "middle", GREY,
                     "transform=\"rotate(-90)\""},
             "age (years)");
    for (int group = 0; group < figure->pyramid->groups; group++)
        write_group(&bars, figure->pyramid, group);
    for (int group = 0; figure->bands && group < figure->pyramid->groups; group++)
        write_whiskers(&bars, figure->bands, group);
    if (outline)
        write_outline(&bars, outline);
}

static Pyramid in_percent(const Pyramid *pyramid) {
    Pyramid shares = *pyramid;
    double total = pyramid_between(pyramid, 0, MAX_GROUPS);
    for (Sex sex = 0; sex < SEXES; sex++)
        for (int group = 0; group < pyramid->groups; group++)
            shares.people[sex][group] = total > 0 ? pyramid->people[sex][group] / total * 100 : 0;
    return shares;
}

void svg_pyramid(Legend *legend, double bottom, const Figure *figure) {
    if (!figure->percent) {
        write_pyramid(legend, bottom, figure);
        return;
    }
    Pyramid shares = in_percent(figure->pyramid);
    Pyramid outline = figure->outline ? in_percent(figure->outline) : shares;
    Figure scaled = *figure;
    scaled.pyramid = &shares;
    scaled.outline = figure->outline ? &outline : NULL;
    /* The bands are of numbers, and say nothing of shares. */
    scaled.bands = NULL;
    write_pyramid(legend, bottom, &scaled);
}
