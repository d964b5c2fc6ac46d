/* What a model's equations reveal about its parameters, whoever wrote them. */
#ifndef POPDIAL_ANALYSIS_FIT_UNITS_H
#define POPDIAL_ANALYSIS_FIT_UNITS_H

#include "popdial/solve/scenario.h"

/* For each parameter, the size that suits the observations and their span: about the population
 * for a capacity, one over the span for a rate. MISSING where that cannot be told. */
void units_natural_sizes(const Scenario *scenario, double sizes[MAX_PARAMS]);

/* A level at which a lone state comes to rest, and the rate at which it does. */
typedef struct {
    int level, rate; /* NOT_FOUND if there is none */
    int sign;        /* of the rates that lead to the level; with others it is a threshold */
    bool positive;   /* the law breaks down where the level is zero */
} Ceiling;

Ceiling units_find_ceiling(const Model *model);

#endif
