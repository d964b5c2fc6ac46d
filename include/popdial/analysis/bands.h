/* Uncertainty bands: quantiles over many runs. The same seed gives the same numbers on any number
 * of threads, and however the work is divided between calls. */
#ifndef POPDIAL_ANALYSIS_BANDS_H
#define POPDIAL_ANALYSIS_BANDS_H

#include "popdial/analysis/plot.h"
#include "popdial/analysis/run.h"
#include "popdial/analysis/spread.h"

/* For each sex, the five-year groups, and then the ten-year bars of a small pyramid. */
enum { BAND_BARS = MAX_GROUPS + TOP_AGE / 10 };

typedef struct {
    Fan fan;
    bool has_pyramid;
    double pyramid[SEXES][BAND_BARS][BAND_LEVELS];
    size_t runs, wanted, failed;
    const char *origin;
} Bands;

typedef struct {
    Outcome outcome; /* the time is that of the pyramid's bands, which age models have */
    size_t runs;
    uint64_t seed;
} BandsOptions;

typedef struct Ensemble Ensemble;

/* The scenario must outlast the ensemble. */
Ensemble *ensemble_new(const Scenario *scenario, BandsOptions options, Job *job, Error *error);
void ensemble_free(Ensemble *ensemble);
/* Solves up to `runs` more. Returns how many are left, which is none if it was cancelled. */
size_t ensemble_advance(Ensemble *ensemble, size_t runs);
/* From the runs so far. */
Bands ensemble_bands(Ensemble *ensemble, Arena *arena);

/* All at once. */
bool bands_solve(Arena *arena, const Scenario *scenario, BandsOptions options, Job *job,
                 Bands *bands, Error *error);

/* "10,000 runs from the fit's covariance; 3 failed" */
const char *bands_account(Arena *arena, const Bands *bands);
Table bands_table(Arena *arena, const Scenario *scenario, int output, const Bands *bands);
Table bands_pyramid_table(Arena *arena, const Scenario *scenario, double time, const Bands *bands);
void bands_add_to_plot(Arena *arena, Plot *plot, const Bands *bands);

#endif
