#include "levels.h"

#include <stdlib.h>
#include <string.h>

/* As shares of the output's size: levels that repeat, and levels too near to tell apart. */
static const double REPEATS = 1e-7;
static const double ALIKE = 1e-3;
static const double LEAP = 0.05;      /* of the highest level anywhere */
static const double VANISHED = 1e-14; /* of the start */

static size_t period_of(const double *values, size_t count, double size) {
    for (size_t period = 1; period <= MOST_LEVELS; period++) {
        size_t i = count - 1;
        while (i >= period && fabs(values[i] - values[i - period]) <= REPEATS * size)
            i--;
        if (i < period)
            return period;
    }
    return 0;
}

/* The last peaks and troughs, each from the parabola through its three samples. */
static void take_turns(const double *values, size_t count, Visited *visited) {
    for (size_t i = count - 2; i > 0 && visited->count < MOST_LEVELS; i--) {
        double rise = values[i] - values[i - 1];
        double next = values[i + 1] - values[i];
        if (rise * next < 0)
            visited->levels[visited->count++] =
                values[i] - (rise + next) * (rise + next) / (8 * (next - rise));
    }
}

/* Near the birth of a cycle, swings change very slowly. One over their square then moves in ever
 * shorter strides if they tend to a cycle, and otherwise they die out. The latest turn comes first.
 */
static bool dies_out(const Visited *turns) {
    size_t stride = turns->count < 6 ? 0 : (turns->count - 2) / 4 * 2;
    double tightness[3];
    for (size_t i = 2; i < turns->count; i++)
        if (fabs(turns->levels[i] - turns->levels[i - 1]) <
            fabs(turns->levels[i - 1] - turns->levels[i - 2]))
            return false;
    for (size_t i = 0; i < 3 && stride > 0; i++)
        tightness[i] = pow(turns->levels[i * stride] - turns->levels[i * stride + 1], -2);
    return stride > 0 && tightness[0] > 1.001 * tightness[2] &&
           tightness[0] - tightness[1] > 0.99 * (tightness[1] - tightness[2]);
}

static void merge_alike(Visited *visited, double gap) {
    size_t kept = 0;
    qsort(visited->levels, visited->count, sizeof(double), number_compare);
    for (size_t i = 0; i < visited->count; i++)
        if (kept == 0 || visited->levels[i] - visited->levels[kept - 1] > gap)
            visited->levels[kept++] = visited->levels[i];
    visited->count = kept;
}

/* Where values that still head one way will end, by Aitken's extrapolation, if that is zero or
 * near. */
static Visited find_limit(const double *values, size_t count, double size) {
    size_t half = (count - 1) / 2;
    double last = values[count - 1];
    double move = last - values[count - 1 - half];
    double ratio = move / (values[count - 1 - half] - values[count - 1 - 2 * half]);
    double limit = last + move * ratio / (1 - ratio);
    bool vanishes = fabs(limit) < ALIKE * fabs(last);
    bool known = ratio >= 0 && ratio < 1 && (vanishes || fabs(limit - last) < 10 * ALIKE * size);
    return (Visited){{vanishes ? 0 : limit}, known};
}

Visited levels_find(const double *values, size_t count, double start, bool map) {
    Visited visited = {.count = 0};
    Range all = {UNBOUNDED, -UNBOUNDED};
    for (size_t i = 0; i < count; i++)
        all = (Range){values[i] < all.low ? values[i] : all.low,
                      values[i] > all.high ? values[i] : all.high};
    double size = fmax(fabs(all.low), fabs(all.high));
    if (!isfinite(values[count - 1]) || !isfinite(size))
        return visited;
    if (size <= VANISHED * fabs(start))
        return (Visited){{0}, 1};
    size_t period = all.high - all.low <= ALIKE / 10 * size ? 1
                    : map                                   ? period_of(values, count, size)
                                                            : 0;
    if (period == 0)
        take_turns(values, count, &visited);
    if (period == 0 && visited.count < 2)
        return find_limit(values, count, size);
    if (dies_out(&visited)) {
        visited.levels[0] = (visited.levels[0] + 2 * visited.levels[1] + visited.levels[2]) / 4;
        visited.count = 1;
    } else if (period > 0 || map) {
        visited.count = period > 0 ? period : MOST_LEVELS;
        memcpy(visited.levels, values + count - visited.count, visited.count * sizeof(double));
    }
    merge_alike(&visited, (period > 0 ? ALIKE / 10 : ALIKE) * size);
    return visited;
}

double levels_size(const Visited *visited) {
    return visited->count == 0
               ? 0
               : fmax(fabs(visited->levels[0]), fabs(visited->levels[visited->count - 1]));
}

Tipping tipping_between(const Visited *below, const Visited *above, double top) {
    double low = levels_size(below);
    double high = levels_size(above);
    bool leaps = fabs(high - low) > LEAP * top;
    if (below->count == 0 || above->count == 0)
        return (Tipping){.kind = TIPPING_NONE};
    if ((low <= REPEATS * top) != (high <= REPEATS * top) &&
        fmin(low, high) <= ALIKE * fmax(low, high))
        return (Tipping){.kind = leaps ? TIPPING_COLLAPSE : TIPPING_FADE, .above = high < low};
    if ((below->count == 1) != (above->count == 1))
        return (Tipping){.kind = TIPPING_SWING, .above = above->count > 1};
    /* A steep rise is no jump, unless it stays one from close by. */
    bool jumps = leaps && below->count == 1 && fabs(high - low) > 0.2 * fmax(low, high);
    return (Tipping){.kind = jumps ? TIPPING_JUMP : TIPPING_NONE, .above = true};
}

bool tipping_is_nearer(const Visited *visited, const Visited *one, const Visited *other) {
    double size = levels_size(visited);
    double larger = fmax(levels_size(one), levels_size(other));
    if (fmin(levels_size(one), levels_size(other)) <= ALIKE * larger)
        return (size <= ALIKE * larger) == (levels_size(one) < larger);
    if ((one->count == 1) != (other->count == 1))
        return (visited->count == 1) == (one->count == 1);
    return fabs(size - levels_size(one)) < fabs(size - levels_size(other));
}
