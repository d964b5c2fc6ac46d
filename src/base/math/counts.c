/* Large counts come from expansions about the normal quantile (Giles 2016, "Algorithm 955", and
 * Cornish and Fisher). Where one falls too near a whole number to be sure, or the count is small,
 * the probabilities are summed. */
#include "popdial/base/random.h"

#include "popdial/base/number.h"

/* Variances from which to try the expansion, and means past which the sum would underflow. There
 * the expansion is within 0.001 of the true quantile. */
static const double LEAST_EXPANDED = 8;
static const double MOST_SUMMED = 400;

static bool is_sure(double count, double normal, double variance) {
    double squared = normal * normal;
    double doubt = (1.0 / 20 + squared * (1.0 / 40 + squared * (1.0 / 80))) / variance;
    return count > 2 && floor(count - doubt) == floor(count + doubt);
}

/* Each probability is the last times (a + b·k)/(k + 1). */
static double sum_up_to(double chance, double first, double a, double b) {
    double count = 0;
    double term = first;
    while (chance > term && term > 0) {
        chance -= term;
        term *= (a + b * count) / (count + 1);
        count += term > 0;
        /* Rounding has left some chance over, far out in the tail. */
        if (term < 1e-18 && a + b * count < count)
            break;
    }
    return count;
}

double counts_poisson(double mean, double chance) {
    if (!(mean >= 0) || isinf(mean))
        return MISSING;
    if (mean > LEAST_EXPANDED) {
        double w = normal_quantile(chance);
        double sd = sqrt(mean);
        double count = mean + sd * w + (1.0 / 3 + w * w * (1.0 / 6)) -
                       w * (1.0 / 36 + w * w * (1.0 / 72)) / sd;
        if (mean > MOST_SUMMED || is_sure(count, w, mean))
            return floor(count);
    }
    return sum_up_to(chance, exp(-mean), mean, 0);
}

/* For a share of a half or less. */
static double rare_successes(double trials, double p, double chance) {
    double q = 1 - p;
    if (trials * p * q > LEAST_EXPANDED) {
        double w = normal_quantile(chance);
        double sd = sqrt(trials * p * q);
        double count = trials * p + sd * w + (2 + 2 * p + (q - p) * w * w) / 6 +
                       w * (-2 + 14 * p * q - (1 + 2 * p * q) * w * w) / (72 * sd);
        if (trials * p > MOST_SUMMED || is_sure(count, w, sd * sd))
            return fmin(floor(count), trials);
    }
    return sum_up_to(chance, exp(trials * log1p(-p)), trials * p / q, -p / q);
}

double counts_binomial(double trials, double share, double chance) {
    trials = round(trials);
    if (!(trials >= 0 && share >= 0 && share <= 1) || isinf(trials))
        return MISSING;
    return share > 0.5 ? trials - rare_successes(trials, 1 - share, 1 - chance)
                       : fmin(trials, rare_successes(trials, share, chance));
}
