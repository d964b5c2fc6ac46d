/* Working out the form of a table from its first rows. */
#ifndef POPDIAL_DATA_LAYOUT_LAYOUT_H
#define POPDIAL_DATA_LAYOUT_LAYOUT_H

#include "../cells/cell_number.h"
#include "../rows.h"

#include "popdial/data/age_label.h"

#include <stdbool.h>

/* The first rows of a file, from which its form is worked out. */
/* What a cell could be; often several things. */
enum {
    CAN_BE_NUMBER = 1 << 0,
    CAN_BE_MISSING = 1 << 1,
    CAN_BE_DATE = 1 << 2, /* a plain year too */
    CAN_BE_AGE = 1 << 3,
    IS_AGE_LABEL = 1 << 4,     /* more than a bare number */
    IS_AGE_REMAINDER = 1 << 5, /* "total" or "not stated" */
    CAN_BE_FIGURE = CAN_BE_NUMBER | CAN_BE_DATE | CAN_BE_AGE,
};

typedef struct {
    Dialect dialect;
    Row *rows;
    unsigned char **kinds; /* per row and cell */
    bool *figured;         /* per row */
    size_t count;
    bool shows_mark[MARKS]; /* some number can be read only with this decimal mark */
} Preview;

/* Finds the separator, and reads the first rows with it. */
bool preview_take(Arena *arena, Input *input, const char *path, Window window, Preview *preview,
                  Error *error);
unsigned preview_kind(const Preview *preview, size_t row, size_t column);
/* Whether a row holds at least two figures, as a row of data does. */
bool preview_has_figures(const Preview *preview, size_t row);

/* What the cells of one column look like. */
/* How many of a column's cells in the preview are of each kind. */
typedef struct {
    int filled, numbers, dates, spelled_dates, clocks, ages, age_labels, sexes, sexed;
    bool varies, rises, falls, stays;
    bool recurs;      /* its first value comes again */
    bool leaps;       /* upwards, by more than ten */
    bool paced;       /* by one small, even amount, as years are */
    bool ragged;      /* it begins with a fraction, and no two steps in a row are alike */
    double least;     /* of the numbers that its cells begin with */
    bool padded;      /* some number has zeros in front, as a code does */
    bool counts_rows; /* 0, 1, 2 or 1, 2, 3 */
} Tally;

Tally tally_of(const Preview *preview, size_t first_row, size_t column);

/* What a column's cells show when taken together, or beside another's. */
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

/* What a heading or a label shows of the figures under it. */
/* A rate, a share, an average or a part, rather than a count. */
bool heading_is_derived(const char *heading);
/* It names people, and has no word that might narrow them: not "Prison population". */
bool heading_counts_people(const char *heading);
/* From -1 for a derived figure, through 0 for no evidence, to 4. */
int heading_evidence(const char *heading, bool of_people);
bool heading_names_places(const char *heading);
bool heading_names_unit(const char *heading);
/* Its cells give the power of ten that the figures are in, as SDMX's UNIT_MULT does. */
bool heading_names_power(const char *heading);
/* A rate, a share or an age. Unlike a density, it cannot stand for a population's size. */
bool text_names_rate(const char *text);
/* "thousands", "tens of thousands", "lakhs", "millions" or "crores" if the text says that figures
 * are in those; else NULL. */
const char *text_multiple(const char *text);
/* The same for a key's value, which under some headings is a code. */
const char *key_multiple(const char *heading, const char *value);
/* What --scale takes to multiply one of those out. */
const char *multiple_factor(const char *multiple);

#endif
