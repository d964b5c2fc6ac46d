/* The expected course of a population's rates, from which the sliders depart. */
#ifndef POPDIAL_MODEL_BASELINE_H
#define POPDIAL_MODEL_BASELINE_H

#include "popdial/base/number.h"
#include "popdial/model/lifetable.h"
#include "popdial/model/past.h"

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

/* The lists are in order of time, and any may be empty. */
typedef struct {
    Series paths[MOST_PATHS]; /* by parameter */
    const Schedule *schedules;
    size_t schedule_count;
    const LifeTables *life_tables;
    size_t life_table_count;
    const MigrantShift *shifts;
    size_t shift_count;
    /* These two are only drawn. */
    Past past;
    Series intervals[INTERVAL_BOUNDS];
} Baseline;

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
