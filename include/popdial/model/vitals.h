/* What an age model tells the solver, and what the solver tells it back. */
#ifndef POPDIAL_MODEL_VITALS_H
#define POPDIAL_MODEL_VITALS_H

#include "popdial/model/baseline.h"

/* The rates in force at one moment, by single years of age. */
typedef struct {
    double hazard[SEXES][AGES]; /* deaths per person a year; a one-sex model fills only MALE */
    double fertility[AGES];     /* births a year per woman, or per person in a one-sex model */
    double boys;                /* share of births */
    double capacity;            /* births stop as the total nears it; may be OFF */
    double drift;               /* net migrants per person a year, alike at every age */
    double migrants,
        migrants_per_person; /* a year, spread over the ages below and equally by sex */
    double migrant_ages[AGES];
    const MigrantShift *shift; /* or NULL */
    /* The model's scratch, which starts zeroed and is kept between calls. */
    LevelCache levels;
    double birth_ages[AGES], mean_birth_age;
} Vitals;

typedef struct {
    double births, deaths, migration, exits;
} Flows;

/* The population at one moment. */
typedef struct {
    Census census;
    Flows rate;   /* people a year, at this instant */
    Flows recent; /* people a year over the step just taken; at the start, the same as `rate` */
} Survey;

typedef struct {
    double time;
    const double *params;
    const Baseline *baseline; /* or NULL */
    double start;             /* of the run */
} Moment;

/* The share of the full effect that social provision of efficacy `delta` achieves. */
static inline double social_effect(double delta, double coverage, double gamma) {
    return coverage * delta * delta / (delta * delta + gamma * gamma);
}

#endif
