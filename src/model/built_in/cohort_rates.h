/* The cohort model's parameters, and the rates by age that follow from them and a baseline. */
#ifndef POPDIAL_MODEL_BUILT_IN_COHORT_RATES_H
#define POPDIAL_MODEL_BUILT_IN_COHORT_RATES_H

#include "popdial/model/model.h"

enum {
    TFR,
    E0_MALE,
    E0_FEMALE,
    MIGRANTS,
    MEAN_AGE,
    FERTILITY_SCALE,
    MORTALITY_SCALE,
    MIGRATION,
    DELTA,
    COVERAGE,
    GAMMA,
    LIFESPAN,
    TFR_OFFSET,
    TFR_SHIFT,
    E0_MALE_SHIFT,
    E0_FEMALE_SHIFT,
    MIGRANTS_SHIFT,
    MEAN_AGE_SHIFT,
    LIFESPAN_SHIFT,
    CALIBRATED,
    LOCAL,
    FERTILITY_ERROR,
    MIGRATION_ERROR,
    MORTALITY_ERROR
};

#define USUAL_TFR 2.1
#define USUAL_SEX_RATIO 1.05
enum { USUAL_E0_MALE = 71, USUAL_E0_FEMALE = 76, USUAL_MEAN_AGE = 29 };
#define VALID_LIFESPAN                                                                             \
    { 20, 100 }
#define VALID_MEAN_AGE                                                                             \
    { 20, 45 }

/* The entries of its AgeStructured. */
void *cohort_open(Arena *arena);
void cohort_vitals(const Moment *moment, Vitals *out);
double cohort_standing(const Baseline *baseline, int param, double time);
double cohort_shortcut(const Moment *moment);
const char *cohort_check_baseline(Arena *arena, const Baseline *baseline, const double *params);

/* The shares of births by age that go with a mean age alone. */
void cohort_model_fertility(double mean_age, double shares[AGES]);

#endif
