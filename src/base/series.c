#include "popdial/base/series.h"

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

double series_at(const Series *series, double time) {
    size_t next = count_before(series, time);
    if (next == series->count)
        return series->value[next - 1];
    if (next == 0 || series->time[next] == time)
        return series->value[next];
    double share = (time - series->time[next - 1]) / (series->time[next] - series->time[next - 1]);
    return series->value[next - 1] + share * (series->value[next] - series->value[next - 1]);
}

Series series_within(const Series *series, double start, double end) {
    size_t first = count_before(series, start);
    size_t last = count_before(series, end);
    if (last < series->count && series->time[last] == end)
        last++;
    if (last <= first)
        return (Series){0};
    return (Series){last - first, series->time + first, series->value + first};
}
