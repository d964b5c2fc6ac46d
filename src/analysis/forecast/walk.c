/* Any other series: a random walk with a small drift, counted with error; or for a culture, also
 * growth that fades quickly. Which it is, and how a step's variance is shared between the process
 * and the errors, is not known, so each way is weighed by its likelihood. */
#include "methods.h"

static const double WALK_SHARES[] = {0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 0.85, 1};
static const double DRIFT_VARIANCE = 0.1;
/* The rate at which a culture's growth fades in each interval, and a vague first growth. */
static const double FADING = 0.25;
static const double FADING_VARIANCE = 100;
/* A series of under four steps is made up to four with steps of this size, as wildlife takes. */
static const double USUAL_STEP = 0.3;

enum { FEWEST_STEPS = 4 };

/* A Kalman filter. Time is in usual intervals, and variances in units of `scale`. */
typedef struct {
    bool fades;
    double share, level, drift;
    double level_variance, covariance, drift_variance;
    double scale, log_likelihood;
} Filter;

static Filter faded(Filter filter, double span) {
    double kept = exp(-FADING * span);
    double lasting = (1 - kept) / FADING;
    double fresh = (1 - kept * kept) / (2 * FADING);
    filter.level += filter.drift * lasting;
    filter.drift *= kept;
    filter.level_variance += lasting * (2 * filter.covariance + lasting * filter.drift_variance) +
                             filter.share * (span - 2 * lasting + fresh) / (FADING * FADING);
    filter.covariance = kept * (filter.covariance + lasting * filter.drift_variance) +
                        filter.share * lasting * lasting / 2;
    filter.drift_variance = kept * kept * filter.drift_variance + filter.share * fresh;
    return filter;
}

static Filter advanced(Filter filter, double span) {
    if (filter.fades)
        return faded(filter, span);
    filter.level += filter.drift * span;
    filter.level_variance +=
        span * (2 * filter.covariance + span * filter.drift_variance + filter.share);
    filter.covariance += span * filter.drift_variance;
    return filter;
}

static double count_variance(const Filter *filter) {
    return filter->level_variance + (1 - filter->share) / 2;
}

static Filter filtered(const Series *logs, double interval, double share, bool fades,
                       size_t steps) {
    Filter filter = {.fades = fades,
                     .share = share,
                     .level = logs->value[0],
                     .level_variance = (1 - share) / 2,
                     .drift_variance = fades ? FADING_VARIANCE : DRIFT_VARIANCE * share};
    double squares = (double)(steps + 1 - logs->count) * USUAL_STEP * USUAL_STEP;
    for (size_t i = 1; i < logs->count; i++) {
        filter = advanced(filter, (logs->time[i] - logs->time[i - 1]) / interval);
        double variance = count_variance(&filter);
        double miss = logs->value[i] - filter.level;
        double kept = 1 - filter.level_variance / variance;
        squares += miss * miss / variance;
        filter.log_likelihood -= log(variance) / 2;
        filter.level += (1 - kept) * miss;
        filter.drift += filter.covariance / variance * miss;
        filter.drift_variance -= filter.covariance * filter.covariance / variance;
        filter.covariance *= kept;
        filter.level_variance *= kept;
    }
    filter.scale = fmax(squares / (double)steps, 1e-18);
    filter.log_likelihood -= (double)steps / 2 * log(filter.scale);
    return filter;
}

size_t walk_predict(const Series *logs, bool may_fade, const double *times, size_t count,
                    Prediction *out) {
    enum { SHARES = COUNT_OF(WALK_SHARES) };
    size_t steps = logs->count > FEWEST_STEPS ? logs->count - 1 : FEWEST_STEPS;
    double interval = counts_usual_interval(logs);
    double last = logs->value[logs->count - 1];
    double best = -UNBOUNDED;
    size_t ways = may_fade ? 2 * SHARES : SHARES;
    Filter filters[2 * SHARES];
    for (size_t k = 0; k < ways; k++) {
        filters[k] = filtered(logs, interval, WALK_SHARES[k % SHARES], k >= SHARES, steps);
        best = fmax(best, filters[k].log_likelihood);
    }
    for (size_t i = 0; i < count; i++) {
        double weights = 0;
        double mean = 0;
        double squares = 0;
        for (size_t k = 0; k < ways; k++) {
            Filter then = advanced(filters[k], (times[i] - logs->time[logs->count - 1]) / interval);
            double weight = exp(then.log_likelihood - best);
            weights += weight;
            mean += weight * (then.level - last);
            squares += weight * (then.scale * count_variance(&then) + pow(then.level - last, 2));
        }
        mean /= weights;
        out[i] = (Prediction){last + mean, sqrt(fmax(0, squares / weights - mean * mean))};
    }
    return steps;
}
