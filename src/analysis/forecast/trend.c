/* A smooth series in years: recent growth goes on, fades slowly, and wanders. The first three
 * constants were chosen on the World Bank's populations. */
#include "methods.h"

#include <stdlib.h>

/* The share of growth that fades in a year, and of a last interval's departure from it. */
static const double FADING = 0.02;
static const double SHOCK_FADING = 0.5;
/* How far the growth of human populations usually wanders in a year. It counts as two windows. */
static const double USUAL_WANDER = 0.0018;
static const double SMOOTH = 0.03;

enum { RECENT_YEARS = 10, LEAST_MEMORY = 5, MOST_WINDOWS = 6, USUAL_WINDOWS = 2 };

static double growth_into(const Series *logs, size_t i) {
    return (logs->value[i] - logs->value[i - 1]) / (logs->time[i] - logs->time[i - 1]);
}

/* By the median change in growth, which a war or a few booms leave alone. Growth wanders further
 * between counts that are further apart. A lone interval has half its growth taken for a change. */
bool trend_suits(const Series *logs) {
    double *changes = heap_new(logs->count, sizeof *changes);
    changes[0] = fabs(growth_into(logs, 1)) / 2;
    for (size_t i = 2; i < logs->count; i++)
        changes[i - 2] = fabs(growth_into(logs, i) - growth_into(logs, i - 1));
    double change = median_of(changes, logs->count > 2 ? logs->count - 2 : 1);
    free(changes);
    return change < SMOOTH * sqrt(fmax(1, counts_usual_interval(logs)));
}

static double recent_growth(const Series *logs) {
    double *growths = heap_new(logs->count, sizeof *growths);
    double since = logs->time[logs->count - 1] - RECENT_YEARS;
    size_t count = 0;
    for (size_t i = logs->count - 1; i > 0 && logs->time[i] > since; i--)
        growths[count++] = growth_into(logs, i);
    double median = median_of(growths, count);
    free(growths);
    return median;
}

/* The means of a random walk over neighbouring windows differ by two thirds of its step. */
static double wander_squares(const Series *logs, size_t windows) {
    double width = (logs->time[logs->count - 1] - logs->time[0]) / (double)windows;
    double squares = USUAL_WINDOWS * USUAL_WANDER * USUAL_WANDER;
    double before = 0;
    for (size_t i = 0; i < windows; i++) {
        double from = logs->time[0] + (double)i * width;
        double growth = (series_at(logs, from + width) - series_at(logs, from)) / width;
        squares += i > 0 ? 1.5 * pow(growth - before, 2) / width : 0;
        before = growth;
    }
    return squares;
}

size_t trend_predict(const Series *logs, const double *times, size_t count, Prediction *out) {
    size_t last = logs->count - 1;
    size_t windows = last < MOST_WINDOWS ? last : MOST_WINDOWS;
    size_t freedom = windows - 1 + USUAL_WINDOWS;
    double wander = wander_squares(logs, windows) / (double)freedom;
    double growth = recent_growth(logs);
    double memory = fmax(LEAST_MEMORY, logs->time[last] - logs->time[last - 1]);
    for (size_t i = 0; i < count; i++) {
        double ahead = times[i] - logs->time[last];
        double lasting = -expm1(-FADING * ahead) / FADING;
        double shock =
            (growth_into(logs, last) - growth) * -expm1(-SHOCK_FADING * ahead) / SHOCK_FADING;
        double to_come =
            (ahead - 2 * lasting - expm1(-2 * FADING * ahead) / (2 * FADING)) / (FADING * FADING);
        out[i] = (Prediction){
            logs->value[last] + growth * lasting + shock,
            sqrt(wander * (memory * lasting * lasting / 3 + fmax(0, to_come)) + shock * shock)};
    }
    return freedom;
}
