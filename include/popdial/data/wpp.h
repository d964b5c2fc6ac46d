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

typedef struct {
    const char *name;
    const char *code;        /* the UN's number */
    const char *short_names; /* "GBR, GB, UK, Britain"; may be empty */
    double population;       /* people at the usual start; 0 if the tables do not say */
    bool is_region;
} WppPlace;

typedef struct {
    WppPlace *places; /* countries first, by name; no two have one name */
    size_t count;
    int revision;
    int year; /* the usual start */
} WppPlaces;

/* Whether `path` is a folder of either revision, or one of the two files with the other beside it.
 * Only names are looked at. */
bool wpp_is_source(const char *path);
bool wpp_places(Arena *arena, const char *path, Job *job, WppPlaces *places, Error *error);
/* The place with this whole name, number, ISO code or short name, whatever its case, accents and
 * punctuation; or NULL. */
const WppPlace *wpp_place_named(const WppPlaces *places, const char *text);

/* Gives the scenario a country's pyramid, its rates from then on, and its past. If `select` is NULL
 * or fits several places, this fails and fills `choices`. */
bool wpp_attach(Arena *arena, const WppQuery *query, Scenario *scenario, Notes *notes,
                Choices *choices, Error *error);
/* For a scenario with a census of its own: sets only the baseline, to a place's rates from the
 * scenario's start. Migrants are scaled to the census if it is much larger or smaller. */
bool wpp_lend_rates(Arena *arena, const WppQuery *query, Scenario *scenario, Notes *notes,
                    Choices *choices, Error *error);
/* Reads the two files of the 2024 revision whole, under any names, and leaves the cache alone. */
bool wpp_check_pair(const char *indicators, const char *ages, Job *job, Error *error);
/* Whether `path` is one of the files that are read from `source`, by any name. */
bool wpp_reads(const char *source, const char *path);

#endif
