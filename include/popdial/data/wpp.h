/* A folder of the UN's World Population Prospects 2019, as the R package wpp2019 has it. */
#ifndef POPDIAL_DATA_WPP_H
#define POPDIAL_DATA_WPP_H

#include "popdial/data/data.h"
#include "popdial/solve/scenario.h"

/* Gives the scenario a country's pyramid of 2020 and its rates from then on. `select` is a name,
 * a code or part of a name. If it is NULL or fits several, this fails and fills `choices`. `start`
 * is the year that the user asked for, or MISSING. */
bool wpp_attach(Arena *arena, const char *folder, const char *select, double start,
                Scenario *scenario, Notes *notes, Choices *choices, Error *error);
/* Whether `path` is one of the files that are read from `folder`, by any name. */
bool wpp_reads(const char *folder, const char *path);

#endif
