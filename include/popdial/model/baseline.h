/* The expected course of a population's rates, from which the sliders depart. */
#ifndef POPDIAL_MODEL_BASELINE_H
#define POPDIAL_MODEL_BASELINE_H

#include "popdial/base/series.h"
#include "popdial/model/ages.h"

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

typedef struct {
    Series paths[MOST_PATHS];  /* by parameter; empty where there is none */
    const Schedule *schedules; /* in order of time; or NULL */
    size_t schedule_count;
} Baseline;

/* Straight lines between the schedules, level before the first and after the last. */
Schedule baseline_schedule(const Baseline *baseline, double time);
void schedule_hazard(const Schedule *schedule, Sex sex, double hazard[AGES]);
/* Shares of total fertility by single years, summing to one. */
void schedule_fertility(const Schedule *schedule, double shares[AGES]);

#endif
