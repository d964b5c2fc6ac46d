/* The two ways to forecast a series' logarithm. popdial(1) gives the formulas and their scores. */
#ifndef POPDIAL_ANALYSIS_FORECAST_METHODS_H
#define POPDIAL_ANALYSIS_FORECAST_METHODS_H

#include "popdial/analysis/forecast.h"

/* Student's t about a middle. */
typedef struct {
    double middle, scale;
} Prediction;

/* Each fills a prediction for each time, and returns the degrees of freedom. */
size_t trend_predict(const Series *logs, const double *times, size_t count, Prediction *out);
size_t walk_predict(const Series *logs, bool may_fade, const double *times, size_t count,
                    Prediction *out);

/* Whether growth changes as slowly as that of people does. The times are in years. */
bool trend_suits(const Series *logs);

/* Reorders the values. */
double median_of(double *values, size_t count);

#endif
