/* Random counts by inversion: each is the least count whose cumulative probability reaches
 * `chance`. With the same chance, a count therefore grows steadily with its mean. */
#ifndef POPDIAL_BASE_COUNTS_H
#define POPDIAL_BASE_COUNTS_H

/* NaN if the mean is below 0. */
double counts_poisson(double mean, double chance);
/* `trials` is rounded. NaN if it is below 0, or `share` is outside 0 to 1. */
double counts_binomial(double trials, double share, double chance);

#endif
