/* What a column's cells show when taken together, or beside another's. */
#ifndef POPDIAL_DATA_LAYOUT_PATTERNS_H
#define POPDIAL_DATA_LAYOUT_PATTERNS_H

#include "preview.h"

typedef struct {
    const Preview *preview;
    size_t first_row;
} Body;

/* Indicator names that differ in nothing but an age group and a sex. */
bool pattern_names_ages(Body body, size_t column);
/* The codes 1 and 2, and at most one other, for both sexes. */
bool pattern_codes_sexes(Body body, size_t column);
/* Each value of `column` comes with one value of `other`, and most come more than once. */
bool pattern_fixes(Body body, size_t column, size_t other);
/* Every cell quotes its row's cell of `other`, as "2010,Kenya" does its year. */
bool pattern_quotes(Body body, size_t column, size_t other);
/* The two add up to the same on every row, as an age and a year of birth do. */
bool pattern_mirrors(Body body, size_t column, size_t other);
/* Whether a cell has this text. */
bool pattern_holds(Body body, size_t column, const char *text);

#endif
