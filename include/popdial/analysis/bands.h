/* Uncertainty bands. Those from many runs are the same for one seed on any number of threads, and
 * however the work is divided between calls. */
#ifndef POPDIAL_ANALYSIS_BANDS_H
#define POPDIAL_ANALYSIS_BANDS_H

#include "popdial/analysis/run.h"

/* The percentiles 2.5, 10, 50, 90 and 97.5. */
enum { BAND_LOWEST, BAND_LOW, BAND_MEDIAN, BAND_HIGH, BAND_HIGHEST, BAND_LEVELS };

extern const double BAND_SHARES[BAND_LEVELS];

typedef struct {
    size_t count; /* 0 if there is none */
    const double *x, *y[BAND_LEVELS];
    bool what_if; /* of a default spread, whose percentiles are no chances */
} Fan;

/* For each sex, the five-year groups, and then the ten-year bars of a small pyramid. */
enum { BAND_BARS = MAX_GROUPS + TOP_AGE / 10 };

typedef enum {
    BAND_SPREAD,   /* of many runs, with parameters drawn at random */
    BAND_CURVE,    /* where a fitted curve may truly lie, if its law is right */
    BAND_FORECAST, /* what may really happen */
} BandKind;

/* How the forecast of a series would have done, so far `ahead`, on its own past. */
typedef struct {
    size_t counts;       /* 0 unless it is a forecast from counts */
    size_t trials, held; /* and how many of them the 95% range held */
    double ahead;
    const char *unit; /* of time */
    double miss;      /* the middle's median error, as a share */
} ForecastRecord;

typedef struct {
    BandKind kind;
    Fan fan;
    bool has_pyramid;
    double pyramid[SEXES][BAND_BARS][BAND_LEVELS];
    size_t runs, wanted, failed; /* all 0 if no runs were drawn */
    const char *origin;
    ForecastRecord record;
} Bands;

typedef struct {
    Outcome outcome; /* the time is that of the pyramid's bands, which age models have */
    size_t runs;
    uint64_t seed;
    bool forecast;
    bool fan_only; /* leaves out the pyramid */
} BandsOptions;

typedef struct Ensemble Ensemble;

/* The scenario must outlast the ensemble. */
Ensemble *ensemble_new(const Scenario *scenario, BandsOptions options, Job *job, Error *error);
void ensemble_free(Ensemble *ensemble);
/* Solves up to `runs` more. Returns how many are left, which is none if it was cancelled. */
size_t ensemble_advance(Ensemble *ensemble, size_t runs);
/* From the runs so far. */
Bands ensemble_bands(Ensemble *ensemble, Arena *arena);

/* All at once, and of whichever kind: the forecast if that is asked for, else after a fit the
 * curve's band, else the ensemble's. */
bool bands_solve(Arena *arena, const Scenario *scenario, BandsOptions options, Job *job,
                 Bands *bands, Error *error);
double fan_at(const Fan *fan, int level, double time);
/* Whether a fit has left its errors in the scenario. */
static inline bool bands_follow_fit(const Scenario *scenario) {
    return scenario->fitting.covariance != NULL;
}

/* Refuses a scenario that has no forecast band for this output. */
bool bands_check_forecast(const Scenario *scenario, int output, Error *error);

#endif
