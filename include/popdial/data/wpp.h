/* The UN's World Population Prospects: the 2024 revision's two files, or the 2019 revision's folder
 * as the R package wpp2019 has it. */
#ifndef POPDIAL_DATA_WPP_H
#define POPDIAL_DATA_WPP_H

#include "popdial/data/data.h"
#include "popdial/solve/scenario.h"

typedef enum { MIGRANTS_USUAL, MIGRANTS_STANDARD, MIGRANTS_UN } MigrantAges;

typedef struct {
    const char *path;   /* a folder of either revision, or either file of the 2024 one */
    const char *select; /* a name, a code, a short name or part of a name; or NULL */
    double start;       /* the year that the user asked for, or MISSING */
    MigrantAges migrant_ages;
    Job *job; /* or NULL */
} WppQuery;

/* Gives the scenario a country's pyramid, its rates from then on, and its past. If `select` is NULL
 * or fits several places, this fails and fills `choices`. */
bool wpp_attach(Arena *arena, const WppQuery *query, Scenario *scenario, Notes *notes,
                Choices *choices, Error *error);
/* Whether `path` is one of the files that are read from `folder`, by any name. */
bool wpp_reads(const char *folder, const char *path);

#endif
