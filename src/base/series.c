#include "popdial/base/series.h"

#include <math.h>

/* How many points lie before `time`. */
static size_t count_before(const Series *series, double time) {
    size_t low = 0;
    size_t high = series->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (series->time[middle] < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Series series_within(const Series *series, double start, double end) {
    size_t first = count_before(series, start);
    size_t last = count_before(series, end);
    while (last < series->count && series->time[last] == end)
        last++;
    if (last <= first)
        return (Series){0};
    return (Series){last - first, series->time + first, series->value + first};
}

/* Of all the points that share this one's time. */
static double mean_around(const Series *series, size_t point) {
    const double *time = series->time;
    size_t first = point;
    while (first > 0 && time[first - 1] == time[point])
        first--;
    size_t end = point + 1;
    while (end < series->count && time[end] == time[point])
        end++;
    double mean = series->value[first] / (double)(end - first);
    for (size_t i = first + 1; i < end; i++)
        mean += series->value[i] / (double)(end - first);
    return mean;
}

double series_at(const Series *series, double time) {
    size_t next = count_before(series, time);
    if (next == series->count)
        return mean_around(series, next - 1);
    double after = mean_around(series, next);
    if (next == 0 || series->time[next] == time)
        return after;
    double before = mean_around(series, next - 1);
    double share = (time - series->time[next - 1]) / (series->time[next] - series->time[next - 1]);
    return before + share * (after - before);
}

void series_add(Series *series, Arena *arena, double time, double value) {
    if (isnan(value))
        return;
    double *times = arena_grow(arena, (double *)series->time, series->count, sizeof time);
    double *values = arena_grow(arena, (double *)series->value, series->count, sizeof value);
    times[series->count] = time;
    values[series->count] = value;
    *series = (Series){series->count + 1, times, values};
}
