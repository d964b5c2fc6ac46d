/* What is kept of one place from the 2024 revision's files. The cache holds these as they are. */
#ifndef POPDIAL_DATA_WPP_RECORD_H
#define POPDIAL_DATA_WPP_RECORD_H

#include "country.h"

#include <stdint.h>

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

#endif
