/* Random numbers as a function of where they are used, so that they are the same on every run and
 * in any order. */
#ifndef POPDIAL_BASE_RANDOM_H
#define POPDIAL_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* Strictly between 0 and 1. */
double random_uniform(uint64_t seed, uint64_t stream, uint64_t index);
/* One such number for each of the seeds. */
void random_fill(const double *seeds, uint64_t stream, uint64_t index, double *chances,
                 size_t count);
/* The same, but successive indexes fill the dimensions more evenly than chance would. */
double random_even(uint64_t seed, unsigned dimension, uint64_t index);

/* The standard normal distribution, and its inverse. */
double normal_below(double z);

double normal_quantile(double share);
/* Student's t, for a share of a half or more. */
double student_quantile(double share, size_t freedom);

/* Random counts by inversion: each is the least count whose cumulative probability reaches
 * `chance`. With the same chance, a count therefore grows steadily with its mean. */

/* NaN if the mean is below 0. */
double counts_poisson(double mean, double chance);
/* `trials` is rounded. NaN if it is below 0, or `share` is outside 0 to 1. */
double counts_binomial(double trials, double share, double chance);

#endif
