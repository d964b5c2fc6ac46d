/* A place as the UN's tables describe it, whichever revision they are of. */
#ifndef POPDIAL_DATA_WPP_COUNTRY_H
#define POPDIAL_DATA_WPP_COUNTRY_H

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

#endif
