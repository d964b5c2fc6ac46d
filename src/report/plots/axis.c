#include "popdial/report/axis.h"

#include <stdio.h>

static const double SLACK = 1e-9;

static void add_tick(Axis *axis, double value) {
    if (axis->tick_count < MAX_TICKS)
        axis->ticks[axis->tick_count++] = value;
}

static void linear_ticks(Axis *axis, int most) {
    Range range = axis->range;
    double spacing = number_round_step((range.high - range.low) / most);
    while (!axis->style.tight &&
           ceil(range.high / spacing - SLACK) - floor(range.low / spacing + SLACK) > most)
        spacing = number_round_step(spacing * 1.1);
    if (!axis->style.tight)
        range = (Range){floor(range.low / spacing + SLACK) * spacing,
                        ceil(range.high / spacing - SLACK) * spacing};
    double first = ceil(range.low / spacing - SLACK);
    for (int i = 0; i <= most && first + i <= range.high / spacing + SLACK; i++)
        add_tick(axis, (first + i) * spacing);
    axis->range = range;
    axis->spacing = spacing;
}

static void log_ticks(Axis *axis, int most) {
    double low = log10(axis->range.low);
    double high = log10(axis->range.high);
    if (!axis->style.tight) {
        low = floor(low + SLACK);
        high = fmax(ceil(high - SLACK), low + 1);
        axis->range = (Range){pow(10, low), pow(10, high)};
    }
    int every = (int)ceil((high - low) / most);
    int per_decade = 3 * (high - low) <= most ? 3 : 1;
    for (int power = (int)floor(low); power <= high + SLACK; power++) {
        for (int i = 0; i < per_decade && power % every == 0; i++) {
            double tick = pow(10, power) * (i * i + 1);
            if (log10(tick) >= low - SLACK && log10(tick) <= high + SLACK)
                add_tick(axis, tick);
        }
    }
}

Axis axis_new(AxisStyle style, Range range, int most) {
    Axis axis = {.style = style, .range = range};
    most = (int)number_clamp(most, 2, MAX_TICKS - 1);
    if (style.log)
        log_ticks(&axis, most);
    else
        linear_ticks(&axis, most);
    return axis;
}

/* Like number_round_step, with 2.5 and 4 as well: rows are few, and a closer fit is worth a digit.
 */
static double round_spacing(double least) {
    double step = number_round_step(least);
    bool is_five = number_round_step(0.45 * step) == step;
    if (is_five && least <= 0.8 * step * (1 + SLACK))
        return step * (least <= 0.5 * step * (1 + SLACK) ? 0.5 : 0.8);
    return step;
}

/* The tightest axis with a tick on every `rows`th row. */
static Axis rows_apart(AxisStyle style, Range range, int gaps, int rows) {
    Axis axis = {.style = style, .spacing = round_spacing((range.high - range.low) / gaps * rows)};
    for (;;) {
        double row = axis.spacing / rows;
        double low = floor(range.low / row + SLACK);
        double spare = low + gaps - ceil(range.high / row - SLACK);
        if (spare < 0) {
            axis.spacing = round_spacing(axis.spacing * 1.1);
            continue;
        }
        low = range.low >= 0 ? fmax(0, low - floor(spare / 2)) : low - floor(spare / 2);
        axis.range = (Range){low * row, (low + gaps) * row};
        for (int i = 0; i <= gaps; i++)
            if (fmod(low + i, rows) == 0)
                add_tick(&axis, (low + i) / rows * axis.spacing);
        return axis;
    }
}

Axis axis_on_rows(AxisStyle style, Range range, int gaps) {
    if (style.log || gaps < 4)
        return axis_new(style, range, gaps / 2);
    int fewest = gaps < 24 ? 2 : 1 + gaps / 12;
    Axis best = rows_apart(style, range, gaps, fewest);
    for (int rows = fewest + 1; rows <= 3 * fewest && 2 * rows <= gaps; rows++) {
        Axis axis = rows_apart(style, range, gaps, rows);
        if (axis.spacing / rows < 0.99 * (best.range.high - best.range.low) / gaps)
            best = axis;
    }
    return best;
}

double axis_place(const Axis *axis, double value) {
    Range range = axis->range;
    if (axis->style.log)
        return (log(value) - log(range.low)) / (log(range.high) - log(range.low));
    return (value / 2 - range.low / 2) / (range.high / 2 - range.low / 2);
}

Digits axis_label(const Axis *axis, double value) {
    static const char *const suffixes[] = {"M", "B", "T"};
    Digits out;
    double size = axis->style.log ? value : fmax(fabs(axis->range.low), fabs(axis->range.high));
    if (axis->style.ungrouped)
        return number_exact(number_tidy(value));
    if (value == 0 || (size >= 1e-4 && size < 1e6))
        return number_rounded(number_tidy(value), 12);
    if (size < 1e-4 || size >= 1e15) {
        snprintf(out.text, sizeof out.text, "%.6g", value);
        return out;
    }
    int power = (int)((log10(size) + SLACK) / 3);
    snprintf(out.text, sizeof out.text, "%.40s%s",
             number_rounded(number_tidy(value / pow(1000, power)), 10).text,
             suffixes[(int)number_clamp(power - 2, 0, 2)]);
    return out;
}
