/* Sensitivity, local and global: a named bar for each parameter. */
#include "svg.h"

#include "popdial/report/sensitivity_table.h"

enum { MOST_BARS = 16 };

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
    bars_write_scale(&bars, false, caption);
    for (size_t i = 0; i < count; i++) {
        const Cell *row = table_row(table, i);
        double middle = bars.box.top + ((double)i + 0.5) * bars.pitch;
        double half = fmin(0.36 * bars.pitch, 24);
        double base = bars_across(&bars, row[SENSITIVITY_BASE].number);
        svg_text(stream, (Label){bars.box.left - 14, middle + 7, 20, "end", INK, NULL},
                 row[SENSITIVITY_PARAMETER].text);
        for (size_t side = 0; side < 2; side++)
            if (isfinite(results[2 * i + side]))
                svg_rect(stream,
                         (Box){base, middle - half, bars_across(&bars, results[2 * i + side]),
                               middle + half},
                         side ? BLUE : VERMILION, "");
        svg_line(stream, (Box){base, middle - bars.pitch / 2, base, middle + bars.pitch / 2}, INK,
                 "");
    }
}

/* A bar between two heights, with a whisker of one standard error each way. */
static void write_share(const Bars *bars, Range heights, double share, double error,
                        const char *colour) {
    double middle = (heights.low + heights.high) / 2;
    svg_rect(bars->stream,
             (Box){bars->box.left, heights.low, bars_across(bars, number_clamp(share, 0, 1)),
                   heights.high},
             colour, "");
    svg_line(bars->stream,
             (Box){bars_across(bars, number_clamp(share - error, 0, 1)), middle,
                   bars_across(bars, number_clamp(share + error, 0, 1)), middle},
             INK, "stroke-width=\"2\"");
}

void svg_sobol(Legend *legend, double bottom, const Table *table) {
    FILE *stream = legend->stream;
    svg_rect(stream, svg_legend_entry(legend, "first order: alone"), BLUE, "");
    svg_rect(stream, svg_legend_entry(legend, "total: with its joint effects"), PINK, "");
    size_t count = table->row_count < MOST_BARS ? table->row_count : MOST_BARS;
    Bars bars = named_bars(legend, bottom, axis_new((AxisStyle){0}, (Range){0, 1}, 10), count);
    bars_write_scale(&bars, false, "share of the variance, ± one standard error");
    for (size_t i = 0; i < count; i++) {
        const Cell *row = table_row(table, i);
        double middle = bars.box.top + ((double)i + 0.5) * bars.pitch;
        double half = fmin(0.36 * bars.pitch, 24);
        svg_text(stream, (Label){bars.box.left - 14, middle + 7, 20, "end", INK, NULL},
                 row[SOBOL_PARAMETER].text);
        write_share(&bars, (Range){middle - half, middle}, row[SOBOL_FIRST_ORDER].number,
                    row[SOBOL_FIRST_ORDER_ERROR].number, BLUE);
        write_share(&bars, (Range){middle, middle + half}, row[SOBOL_TOTAL].number,
                    row[SOBOL_TOTAL_ERROR].number, PINK);
    }
}
