#include "popdial/analysis/residuals.h"

#include "popdial/base/number.h"
#include "popdial/base/random.h"

#include <stdlib.h>

double observations_size(const Series *series) {
    double size = 0;
    for (size_t i = 0; i < series->count; i++)
        size = fmax(size, fabs(series->value[i]));
    return size;
}

Series observations_means(Arena *arena, const Series *series) {
    double *time = arena_new(arena, series->count, sizeof *time);
    double *value = arena_new(arena, series->count, sizeof *value);
    size_t count = 0;
    for (size_t i = 0, repeats = 0; i < series->count; i++) {
        bool fresh = i == 0 || series->time[i] != series->time[i - 1];
        repeats = fresh ? 1 : repeats + 1;
        count += fresh;
        time[count - 1] = series->time[i];
        value[count - 1] += (series->value[i] - value[count - 1]) / (double)repeats;
    }
    return (Series){count, time, value};
}

/* From each point's distance to the line between its neighbours (Gasser, Sroka and
 * Jennen-Steinmetz, 1986), by the median, which a turn or a break in the series leaves alone. */
double observations_scatter(Arena *arena, const Series *series) {
    if (series->count < 3)
        return 0;
    const double *time = series->time;
    const double *value = series->value;
    size_t count = series->count - 2;
    double *gaps = arena_new(arena, count, sizeof *gaps);
    for (size_t i = 0; i < count; i++) {
        double share = (time[i + 1] - time[i]) / (time[i + 2] - time[i]);
        gaps[i] = fabs((1 - share) * value[i] + share * value[i + 2] - value[i + 1]) /
                  sqrt(1 + share * share + (1 - share) * (1 - share));
    }
    qsort(gaps, count, sizeof *gaps, number_compare);
    return gaps[(count - 1) / 2] / normal_quantile(0.75);
}
