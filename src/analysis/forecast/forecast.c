/* Choosing a method, and trying it on the series' own past. */
#include "methods.h"

#include "popdial/base/random.h"

#include <stdlib.h>

enum { MOST_COUNTS = 2000, FEWEST_KEPT = 7, FEWEST_FOR_A_RECORD = 7, MOST_TRIALS = 20 };

/* A culture passes through phases, so only its later half says what comes next. */
static Series telling_part(const Series *logs, bool in_years) {
    size_t half = (logs->count + 1) / 2;
    size_t count = in_years || logs->count <= FEWEST_KEPT ? logs->count
                   : half > FEWEST_KEPT                   ? half
                                                          : FEWEST_KEPT;
    count = count < MOST_COUNTS ? count : MOST_COUNTS;
    return (Series){count, logs->time + logs->count - count, logs->value + logs->count - count};
}

void forecast_levels(const Series *logs, bool in_years, const double *times, size_t count,
                     double (*levels)[BAND_LEVELS]) {
    Series part = telling_part(logs, in_years);
    Prediction *predictions = heap_new(count, sizeof *predictions);
    size_t freedom = in_years && trend_suits(&part)
                         ? trend_predict(&part, times, count, predictions)
                         : walk_predict(&part, !in_years, times, count, predictions);
    for (int level = BAND_MEDIAN; level < BAND_LEVELS; level++) {
        double t = student_quantile(BAND_SHARES[level], freedom);
        for (size_t i = 0; i < count; i++) {
            Prediction then = times[i] > part.time[part.count - 1]
                                  ? predictions[i]
                                  : (Prediction){series_at(logs, times[i]), 0};
            levels[i][level] = number_tidy(exp(then.middle + t * then.scale));
            levels[i][BAND_LEVELS - 1 - level] = number_tidy(exp(then.middle - t * then.scale));
        }
    }
    free(predictions);
}

/* Each trial starts from a third of the counts or more, and looks as far ahead as the forecast
 * does, or a third of the span if that is less. */
ForecastRecord forecast_record(const Series *logs, bool in_years, double ahead) {
    ForecastRecord record = {.counts = logs->count};
    if (logs->count < FEWEST_FOR_A_RECORD)
        return record;
    double interval = counts_usual_interval(logs);
    ahead = fmin(ahead, (logs->time[logs->count - 1] - logs->time[0]) / 3);
    record.ahead = interval * fmax(1, floor(ahead / interval + 1e-6));
    double misses[MOST_TRIALS];
    size_t stride = 1 + logs->count / 3 / MOST_TRIALS;
    size_t known = logs->count;
    for (size_t target = logs->count - 1; record.trials < MOST_TRIALS; target -= stride) {
        while (known > 0 &&
               logs->time[known - 1] > logs->time[target] - record.ahead + interval / 2)
            known--;
        if (known <= logs->count / 3)
            break;
        double levels[BAND_LEVELS];
        double count = number_tidy(exp(logs->value[target]));
        forecast_levels(&(Series){known, logs->time, logs->value}, in_years, &logs->time[target], 1,
                        &levels);
        record.held += levels[BAND_LOWEST] <= count && count <= levels[BAND_HIGHEST];
        misses[record.trials++] = fabs(levels[BAND_MEDIAN] / count - 1);
    }
    record.miss = record.trials > 0 ? median_of(misses, record.trials) : 0;
    return record;
}

/* One interval shows no swings, so it borrows those of its forecast. */
static double borrowed_sigma(const Series *logs, bool in_years) {
    double interval = logs->time[1] - logs->time[0];
    double levels[BAND_LEVELS];
    forecast_levels(logs, in_years, &(double){logs->time[1] + interval}, 1, &levels);
    return log(levels[BAND_HIGH] / levels[BAND_MEDIAN]) / normal_quantile(BAND_SHARES[BAND_HIGH]) /
           sqrt(interval);
}

/* After Dennis, Munholland and Scott (1991). */
Growth growth_of(const Series *logs, bool in_years) {
    size_t last = logs->count - 1;
    double mu = (logs->value[last] - logs->value[0]) / (logs->time[last] - logs->time[0]);
    double squares = 0;
    for (size_t i = 1; i <= last; i++) {
        double span = logs->time[i] - logs->time[i - 1];
        squares += pow(logs->value[i] - logs->value[i - 1] - mu * span, 2) / span;
    }
    double sigma = last > 1 ? sqrt(squares / (double)(last - 1)) : borrowed_sigma(logs, in_years);
    double t = last > 1 ? student_quantile(0.975, last - 1) : normal_quantile(0.975);
    return (Growth){mu,
                    sigma,
                    t * sigma / sqrt(logs->time[last] - logs->time[0]),
                    logs->time[last],
                    number_tidy(exp(logs->value[last])),
                    last};
}
