/* A bar for each stage's share, and another for its stable share. The first stage is at the foot.
 */
#include "svg.h"

#include "popdial/report/long_run_tables.h"

void svg_stages(Legend *legend, double bottom, const Table *table) {
    static const int shown[] = {STAGE_PRESENT, STAGE_STABLE};
    static const char *const colours[] = {BLUE, VERMILION};
    FILE *stream = legend->stream;
    double largest = 0.01;
    svg_rect(stream, svg_legend_entry(legend, table->columns[STAGE_PRESENT].name), colours[0], "");
    svg_rect(stream, svg_legend_entry(legend, "stable share"), colours[1], "");
    for (size_t i = 0; i < 2 * table->row_count; i++)
        largest = fmax(largest, table_row(table, i / 2)[shown[i % 2]].number);
    Box box = {280, legend->y + 22, SVG_WIDTH - 130, bottom};
    Bars bars = {stream, box, axis_new((AxisStyle){0}, (Range){0, 100 * largest}, 8),
                 (bottom - box.top) / (double)table->row_count};
    int size = (int)fmin(20, bars.pitch);
    double half = fmin(0.42 * bars.pitch, 26);
    bars_write_scale(&bars, false, "percent of the population");
    for (size_t i = 0; i < table->row_count; i++) {
        const Cell *row = table_row(table, i);
        double middle = bottom - ((double)i + 0.5) * bars.pitch;
        svg_text(stream, (Label){box.left - 14, middle + size / 3.0, size, "end", INK, NULL},
                 row[STAGE_NAME].text);
        for (int k = 0; k < 2; k++) {
            double percent = 100 * row[shown[k]].number;
            Box bar = {box.left, middle + (k - 1) * half, bars_across(&bars, percent),
                       middle + k * half};
            if (isfinite(percent))
                svg_rect(stream, bar, colours[k], "");
            if (isfinite(percent) && half >= 16)
                svg_text(stream,
                         (Label){bar.right + 8, (bar.top + bar.bottom) / 2 + 6, 17, "start",
                                 colours[k], NULL},
                         number_rounded(percent, 3).text);
        }
    }
}
