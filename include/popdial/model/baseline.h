/* The expected course of a population's rates, from which the sliders depart. */
#ifndef POPDIAL_MODEL_BASELINE_H
#define POPDIAL_MODEL_BASELINE_H

#include "popdial/base/number.h"
#include "popdial/model/lifetable.h"
#include "popdial/model/past.h"
#include <math.h>

enum {
    MORTALITY_GROUPS = MAX_GROUPS + 1, /* 0, 1-4, 5-9 … 95-99, 100+ */
    FERTILITY_GROUPS = 7,              /* 15-19 … 45-49 */
    FERTILE_FROM = 15,
    MOST_PATHS = 12,
};

/* Rates by age at one time. */
typedef struct {
    double time;
    double mortality[SEXES][MORTALITY_GROUPS]; /* deaths per person a year */
    double fertility[FERTILITY_GROUPS];        /* shares of total fertility, in any unit */
    double sex_ratio;                          /* boys per girl at birth */
} Schedule;

/* Death rates at one time, made from published figures. They take the place of a Schedule's. */
typedef struct {
    double time;
    double sex_ratio;
    LifeFigures figures[SEXES];
    double hazard[SEXES][AGES]; /* from lifetable_match */
} LifeTables;

/* Migrants a year by age, on top of the usual profile. They sum to zero. */
typedef struct {
    Range time;
    double people[SEXES][AGES];
} MigrantShift;

/* The bounds of someone else's 95% and 80% intervals for the total. */
enum { INTERVAL_LOWEST, INTERVAL_LOW, INTERVAL_HIGH, INTERVAL_HIGHEST, INTERVAL_BOUNDS };

/* A place that is a small part of the country on whose rates it runs. */
typedef struct {
    Range censuses;            /* the two that show its own pattern; MISSING if it has one */
    double gains[SEXES][AGES]; /* per person a year, beyond what those rates give */
} District;

typedef enum { OWN_FERTILITY, OWN_MORTALITY, OWN_MIGRANTS, OWN_KINDS } OwnRate;

typedef struct Baseline Baseline;

/* A country's rates for all its years and people, from which a census's own are made. */
typedef struct {
    const Baseline *rates;
    Series people;
} Lender;

/* The lists are in order of time, and any may be empty. */
struct Baseline {
    Series paths[MOST_PATHS]; /* by parameter */
    const Schedule *schedules;
    size_t schedule_count;
    const LifeTables *life_tables;
    size_t life_table_count;
    const MigrantShift *shifts;
    size_t shift_count;
    const District *district;   /* or NULL */
    const Lender *lender;       /* or NULL; it is not saved */
    const char *own[OWN_KINDS]; /* where each came from, if it is the user's own; else NULL */
                                /* These two are only drawn. */
    Past past;
    Series intervals[INTERVAL_BOUNDS];
};

/* A copy without what ends before `start`. */
Baseline *baseline_from(Arena *arena, const Baseline *whole, double start);
static inline bool baseline_has_pattern(const Baseline *baseline) {
    return baseline && baseline->district && !isnan(baseline->district->censuses.low);
}
/* "fertility", "mortality" or "migrants" */
const char *own_rate_name(OwnRate kind);

/* Straight lines between the schedules, level before the first and after the last. */
Schedule baseline_schedule(const Baseline *baseline, double time);
void schedule_hazard(const Schedule *schedule, Sex sex, double hazard[AGES]);
/* Shares of total fertility by single years, summing to one. */
void schedule_fertility(const Schedule *schedule, double shares[AGES]);

/* Likewise between the life tables. Returns the sex ratio. */
double baseline_life_tables(const Baseline *baseline, double time, double hazard[SEXES][AGE_ROOM]);
double baseline_expectancy(const Baseline *baseline, Sex sex, double time);
/* The one that covers `time`, or NULL. */
const MigrantShift *baseline_shift(const Baseline *baseline, double time);
/* "p2.5", and so on. */
const char *interval_name(int bound);

#endif
