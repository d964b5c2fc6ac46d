/* The UN's tables: what both revisions share, and the folder of 2019. */
#ifndef POPDIAL_DATA_WPP_TABLES_H
#define POPDIAL_DATA_WPP_TABLES_H

#include "../rows.h"

#include "popdial/data/wpp.h"
#include "popdial/model/baseline.h"

enum {
    UN_FIRST_YEAR = 1950,
    UN_LAST_YEAR = 2100,
    PERIOD_YEARS = 5,
    FIRST_REGION_CODE = 900,
    THOUSAND = 1000
};

typedef struct {
    const char *name, *code;
    double from;                 /* the rates reach back at least this far */
    Baseline baseline;           /* the rates, the intervals and the past's figures */
    const PastPyramid *pyramids; /* estimated, then projected */
    size_t pyramid_count;
    Notes remarks;  /* what stands in for rates that are missing */
    Notes left_out; /* what would only have been drawn */
} Country;

double country_total(const PastPyramid *pyramid);
/* NULL if there is none for that year. */
const PastPyramid *country_pyramid(const Country *country, double year);
/* The total of each pyramid. */
Series country_totals(Arena *arena, const Country *country);
/* By single years, which follow the baseline's births. */
const AgeTable *country_ages(Arena *arena, const Baseline *baseline, const PastPyramid *pyramid);
/* Refuses values that the cohort model's parameter cannot take. */
bool country_set_path(Country *country, const char *param, Series path, Error *error);
void country_set_figure(Country *country, const char *output, Series figure);

/* The list of places, and finding one in it. */
enum { MOST_PLACES = 2000 };

void places_add(Arena *arena, WppPlaces *places, WppPlace place);
/* Of places that share a name, the UN's own region has the lowest number and keeps the name. The
 * others have their numbers put after it. */
void places_sort(Arena *arena, WppPlaces *places);
/* The place that `select` names whole, or else the only one that it names in part. If there are
 * several, fills `choices`. Errors are placed in `path`. */
const WppPlace *places_find(Arena *arena, const WppPlaces *places, const char *path,
                            const char *select, Choices *choices, Error *error);

/* "GBR, GB" for the UN's number 826; empty if it has no ISO codes. */
const char *short_names_iso(Arena *arena, long code);
/* `iso`, followed by the usual short names of the place with that number. */
const char *short_names_after(Arena *arena, const char *iso, long code);

/* The rows of a table that may be gzipped and very large, in one pass. */
#define REPEATED_ROW "this row repeats an earlier one, with other figures"

/* It is the first member of its handlers' context. */
typedef struct {
    const char *key;       /* a heading by which the header is known */
    const char *separator; /* those to try; the first that shows the header is left at the front */
    bool (*header)(void *context, const Row *row, Error *error);
    bool (*row)(void *context, const Row *row, Error *error);
    bool has_header;
} UnTable;

/* A whole pass counts as one run of the job. Errors name the file, and the line if there is one. */
bool stream_table(const char *path, Job *job, UnTable *table, Error *error);
/* The column with that heading, or SIZE_MAX. */
size_t row_find(const Row *row, const char *heading);

/* The 2019 revision, as the data folder of the R package wpp2019 has it. */

bool folder_is_one(Arena *arena, const char *folder);
bool folder_places(Arena *arena, const char *folder, WppPlaces *places, Error *error);
/* Fills in a country that has its name, code and `from`. */
bool folder_country(Arena *arena, const char *folder, Country *country, Error *error);
bool folder_reads(Arena *arena, const char *folder, const char *path);

/* One file of it: a row per country, or per country and age, and a column per period. */
enum { PERIODS = (UN_LAST_YEAR - UN_FIRST_YEAR) / PERIOD_YEARS };

typedef struct {
    const char *name;          /* of the file */
    int first_year, last_year; /* of the columns that it must have */
    int rows;
    bool signed_values;
    /* NULL for a file without ages. Returns -1 for an age that the file cannot have. */
    int (*row_of_age)(int age);
} FolderFile;

/* A column for every fifth year from 1950. One that need not be there may be MISSING. */
typedef struct {
    double values[MORTALITY_GROUPS][PERIODS + 1];
} FolderBlock;

/* Errors name the file, and the line where there is one. */
bool folder_file_read(const char *folder, const FolderFile *file, const char *code,
                      FolderBlock *block, Error *error);
/* Adds the file's places to the list, and its first year's people to their populations. */
bool folder_file_places(Arena *arena, const char *folder, const FolderFile *file, WppPlaces *places,
                        Error *error);
const char *folder_file_path(Arena *arena, const char *folder, const FolderFile *file);

#endif
