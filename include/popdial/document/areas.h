/* Projecting every area of a table. */
#ifndef POPDIAL_DOCUMENT_AREAS_H
#define POPDIAL_DOCUMENT_AREAS_H

#include "popdial/analysis/run.h"
#include "popdial/document/opening.h"

typedef struct {
    const char *fault;            /* why it has no figures, or NULL */
    const char *doubt;            /* about its figures, or NULL */
    bool is_total;                /* it is the sum of the others */
    double population, low, high; /* with its 95% range */
    double outcome;
} AreaResult;

/* The age tables of the areas that were counted at the usual time, added up. */
Area areas_sum_ages(Arena *arena, const Areas *areas);
/* A result for each area, on the settings of `whole`, which has that sum as its census. */
AreaResult *areas_project(Arena *arena, const Areas *areas, const Scenario *whole, Outcome outcome,
                          bool add_up, Job *job);
/* The same from each area's totals, by its forecast. NULL if they cannot be added up. */
AreaResult *areas_forecast(Arena *arena, const Areas *areas, double time, bool add_up, Job *job,
                           Error *error);
/* The time of the latest count of any area. */
double areas_latest(const Areas *areas);
/* The scenario on another area's age table, with its settings kept. */
bool areas_move(Arena *arena, const Area *area, Scenario *scenario, Error *error);

#endif
