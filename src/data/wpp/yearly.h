/* The 2024 revision, which is yearly: its two files, their records, and the index of those. */
#ifndef POPDIAL_DATA_WPP_YEARLY_H
#define POPDIAL_DATA_WPP_YEARLY_H

#include "tables.h"

#include <stdint.h>

/* Finding the 2024 revision's two files by their names. */
enum { PAIR_INDICATORS, PAIR_AGES, PAIR_FILES };
enum { USUAL_REVISION = 2024 };

typedef struct {
    const char *paths[PAIR_FILES];
    int revision; /* the 2022 revision has the same layout */
} Pair;

/* `path` is their folder, or one of them. In a folder, the latest revision is taken. */
bool pair_find(Arena *arena, const char *path, Pair *pair, Error *error);

/* What is kept of one place from the 2024 revision's files. The cache holds these as they are. */
enum { YEARS = UN_LAST_YEAR - UN_FIRST_YEAR + 1, NAME_BYTES = 160 };

#define UNCOUNTED UINT32_MAX

/* Each figure for men is followed by that for women. */
typedef enum {
    JANUARY_TOTAL,
    JULY_TOTAL,
    BIRTHS,
    DEATHS,
    NET_MIGRANTS,
    TOTAL_FERTILITY,
    MOTHERS_AGE,
    BOYS_PER_100,
    LIFESPAN,
    MALE_LIFESPAN,
    FEMALE_LIFESPAN,
    MALE_AT_80,
    FEMALE_AT_80,
    MALE_BY_40,
    FEMALE_BY_40,
    MALE_BY_60,
    FEMALE_BY_60,
    MALE_15_TO_60,
    FEMALE_15_TO_60,
    INDICATORS
} Indicator;

typedef struct {
    double indicators[INDICATORS][YEARS];      /* in the file's units, or MISSING */
    uint32_t people[YEARS][SEXES][MAX_GROUPS]; /* or UNCOUNTED */
} Record;

typedef struct {
    char name[NAME_BYTES];
    char iso3[4], iso2[4];
    uint32_t code;
    uint32_t type;     /* LocTypeID, or 0 */
    uint32_t checksum; /* of its record, in the cache */
    uint32_t unused;
    double population; /* at the usual start */
} Heading;

/* The indicator's heading in the UN's file. */
const char *record_column(Indicator indicator);
/* For free(). Everything in it is missing. */
Record *record_new(void);
/* False if an age group is missing, or there is nobody. */
bool record_pyramid(const Record *record, int year, PastPyramid *pyramid);
/* Whether a pyramid adds up to the year's indicator `total`, but for rounding. */
bool record_agrees(const Record *record, const PastPyramid *pyramid, Indicator total);

/* Reading every place from the 2024 revision's two files. */
typedef struct {
    Heading *headings;
    Record **records;
    size_t count;
} Records;

/* The first year from the revision's own that is a multiple of five. */
int records_usual_start(int revision);
/* Refuses files that do not belong together. Free the records even then. */
bool records_read(const Pair *pair, Job *job, Records *records, Error *error);
void records_free(Records *records);

/* Calibrates migrants' ages to the UN's results: gives the baseline a shift for each five years
 * from `from`, a multiple of five, that has a pyramid at both ends. */
void shifts_calibrate(Arena *arena, Country *country, double from);

/* Fills in a country that has its name, code and `from`. Errors name the file at fault. */
bool yearly_country(Arena *arena, const Pair *pair, const Record *record, Country *country,
                    Error *error);

/* The 2024 revision's places, read once and then kept in the XDG cache folder. */
typedef struct {
    Pair pair;
    Job *job;
    Records all; /* its records are NULL while they come from the cache */
    FILE *cache;
    const char *cache_path; /* or NULL */
    const char *trouble;    /* why the cache could not be written, or NULL */
} Index;

/* Reads the two files whole unless the cache is theirs and sound. Close it even if this fails. */
bool index_open(Arena *arena, const Pair *pair, Job *job, Index *index, WppPlaces *places,
                Error *error);
/* Fills in a country as yearly_country does. A record damaged in the cache is read again. */
bool index_country(Arena *arena, Index *index, Country *country, Error *error);
void index_close(Index *index);

#endif
