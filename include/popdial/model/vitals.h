/* What an age model tells the solver, and what the solver tells it back. */
#ifndef POPDIAL_MODEL_VITALS_H
#define POPDIAL_MODEL_VITALS_H

#include "popdial/model/baseline.h"

enum { AGE_LANES = 32 };

/* The rates in force at one moment, by single years of age. */
typedef struct {
    double hazard[SEXES][AGE_ROOM]; /* deaths per person a year; a one-sex model fills only MALE */
    double fertility[AGE_ROOM];     /* births a year per woman, or per person in a one-sex model */
    double boys;                    /* share of births */
    double capacity;                /* births stop as the total nears it; may be OFF */
    double drift;                   /* net migrants per person a year, alike at every age */
    double migrants;                /* a year, spread over the ages below and equally by sex */
    double migrants_per_person;     /* likewise */
    const double *migrant_ages; /* the same for every run and time; NULL if there are no migrants */
    const MigrantShift *shift;  /* or NULL */
    const District *district;   /* whose gains go on */
    double local;               /* at this share, unless it is 0 */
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
    void *context;            /* from the model's `open`; only `vitals` needs it */
    size_t lane;              /* which of the runs that share the context, below AGE_LANES */
} Moment;

/* The share of the full effect that social provision of efficacy `delta` achieves. */
static inline double social_effect(double delta, double coverage, double gamma) {
    return coverage * delta * delta / (delta * delta + gamma * gamma);
}

#endif
