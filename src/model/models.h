/* The descriptors in the registry, and the pieces that several of them share. */
#ifndef POPDIAL_MODEL_MODELS_H
#define POPDIAL_MODEL_MODELS_H

#include "popdial/model/model.h"

extern const Model MODEL_EXPONENTIAL;
extern const Model MODEL_BIRTH_DEATH;
extern const Model MODEL_LOGISTIC;
extern const Model MODEL_TRANSITION;
extern const Model MODEL_FERTILITY;
extern const Model MODEL_AGE_SOCIAL;
extern const Model MODEL_COHORT;
extern const Model MODEL_EQUATIONS;
extern const Model MODEL_MATRIX;

#define STARTING_POPULATION(default_value)                                                         \
    {                                                                                              \
        .name = "P0", .label = "start", .help = "the population when the run starts",              \
        .value = (default_value), .valid = {0, UNBOUNDED}, .slider = {0, 2},                       \
        .flags = PARAM_SIZED | PARAM_INITIAL                                                       \
    }

#define NET_MIGRANTS                                                                               \
    {                                                                                              \
        .name = "M", .label = "migrants",                                                          \
        .help = "people who arrive each year, less those who leave",                               \
        .valid = {-UNBOUNDED, UNBOUNDED}, .slider = {-0.02, 0.02}, .flags = PARAM_SIZED            \
    }

#define IMPLIED_EXPECTANCY                                                                         \
    {                                                                                              \
        .name = "e0", .label = "lifespan",                                                         \
        .help = "life expectancy at birth; it shapes the pyramid, not the total", .value = 70,     \
        .valid = {20, 100}, .slider = {20, 100}, .flags = PARAM_PYRAMID                            \
    }

#define SOCIAL_EFFICACY(default_value, more_flags)                                                 \
    {                                                                                              \
        .name = "delta", .symbol = "δ", .label = "quality",                                        \
        .help = "how good health care and schooling are; its extra births are an assumption",      \
        .value = (default_value), .valid = {0, 1}, .slider = {0, 1}, .notch = 0.05,                \
        .flags = (more_flags)                                                                      \
    }

#define SOCIAL_COVERAGE(more_flags)                                                                \
    {                                                                                              \
        .name = "coverage", .label = "",                                                           \
        .help = "the share of people who get health care and schooling", .value = 0.7,             \
        .valid = {0, 1}, .slider = {0, 1}, .notch = 0.02, .flags = PARAM_PERCENT | (more_flags)    \
    }

#define SOCIAL_HALFWAY                                                                             \
    {                                                                                              \
        .name = "gamma", .symbol = "Γ", .label = "halfway",                                        \
        .help = "the quality δ at which half of the full effect is reached", .value = 0.2,         \
        .valid = {0, 100}, .slider = {0.01, 1}, .flags = PARAM_ABOVE_LOW                           \
    }

/* The law dP/dt = rate·P + migrants, which two models share. */
double growth_after(double start, double rate, double migrants, double span);
void growth_verdict(double rate, char *text, size_t size);

#endif
