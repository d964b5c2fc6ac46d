#include "popdial/report/plot.h"

/* A guide is brought into view only if it lies within this many times the curve's height. */
static const double GUIDE_REACH = 2.5;
/* Leaves room to pad and round a range without overflowing. */
static const double LARGEST_SHOWN = 1e306;

void plot_add(Plot *plot, Trace trace) {
    if (plot->trace_count < MAX_TRACES && trace.count > 0)
        plot->traces[plot->trace_count++] = trace;
}

static void stretch(Range *range, const double *values, size_t count, bool log, double limit) {
    for (size_t i = 0; i < count; i++) {
        double value = values[i];
        if (!isfinite(value) || (log && value <= 0) || (limit > 0 && fabs(value) > limit))
            continue;
        value = number_clamp(value, -LARGEST_SHOWN, LARGEST_SHOWN);
        range->low = value < range->low ? value : range->low;
        range->high = value > range->high ? value : range->high;
    }
}

/* Gives an empty or flat range some height. */
static Range opened(Range range, bool log) {
    if (range.low > range.high)
        return log ? (Range){1, 10} : (Range){0, 1};
    double size = fmax(fabs(range.low), fabs(range.high));
    if (size < 1e-300)
        return (Range){0, 1};
    if (range.high - range.low > 1e-9 * size)
        return range;
    return log ? (Range){range.low / 2, range.high * 2}
               : (Range){range.low - size / 10, range.high + size / 10};
}

Range plot_x_range(const Plot *plot) {
    if (plot->x_range.low < plot->x_range.high)
        return plot->x_range;
    Range range = {UNBOUNDED, -UNBOUNDED};
    for (size_t i = 0; i < plot->trace_count; i++)
        if (plot->traces[i].style != TRACE_NULLCLINE)
            stretch(&range, plot->traces[i].x, plot->traces[i].count, plot->x.log,
                    plot->x.tight ? 0 : plot->y_limit);
    return opened(range, plot->x.log);
}

Range plot_y_range(const Plot *plot) {
    Range range = {UNBOUNDED, -UNBOUNDED};
    const Trace *end = plot->traces + plot->trace_count;
    for (const Trace *trace = plot->traces; trace < end; trace++) {
        if (trace->style != TRACE_GUIDE && trace->style != TRACE_NULLCLINE)
            stretch(&range, trace->y, trace->count, plot->y.log, plot->y_limit);
        if (trace->style == TRACE_STEMS)
            stretch(&range, &(double){0}, 1, plot->y.log, 0);
    }
    if (plot->y_range.low < plot->y_range.high)
        stretch(&range, (double[]){plot->y_range.low, plot->y_range.high}, 2, plot->y.log, 0);
    for (int level = 0; level < BAND_LEVELS; level++)
        stretch(&range, plot->fan.y[level], plot->fan.count, plot->y.log, plot->y_limit);
    double reach = GUIDE_REACH * fmax(fabs(range.low), fabs(range.high));
    for (const Trace *trace = plot->traces; trace < end; trace++)
        if (trace->style == TRACE_GUIDE && reach > 0)
            stretch(&range, trace->y, trace->count, plot->y.log, reach);
    return opened(range, plot->y.log);
}

bool plot_direction(const Plot *plot, Range x, Range y, double across, double up,
                    double direction[2]) {
    int first = plot->flow_turned;
    double point[2];
    double change[2];
    point[first] = x.low + across * (x.high - x.low);
    point[!first] = y.low + up * (y.high - y.low);
    if (!plot->flow.change[0] || !flow_at(&plot->flow, point, change))
        return false;
    direction[0] = change[first] / (x.high - x.low);
    direction[1] = change[!first] / (y.high - y.low);
    return direction[0] != 0 || direction[1] != 0;
}
