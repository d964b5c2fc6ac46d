/* Reading a time series or an age table from a file as it was downloaded. */
#ifndef POPDIAL_DATA_DATA_H
#define POPDIAL_DATA_DATA_H

#include "popdial/base/job.h"
#include "popdial/base/series.h"
#include "popdial/base/spool.h"
#include "popdial/model/ages.h"
#include "popdial/model/baseline.h"

/* A question that the file leaves open. Any label answers it. */
typedef struct {
    const char *about; /* "Country Name" */
    Notes labels, details;
    enum { ASKS_SELECT, ASKS_SHEET, ASKS_RANGE } asks; /* which part of the query the answer is */
} Choices;

typedef enum { WANT_EITHER, WANT_SERIES, WANT_AGES, WANT_RATES } DataKind;

typedef struct DataQuery {
    const char *path;
    const struct Spool *spool; /* what a pipe gave, to be read in place of `path`; or NULL */
    Job *job;                  /* or NULL */
    DataKind kind;
    Notes selects;        /* each names a country, a code, an indicator, a column or a year */
    const char *column;   /* or NULL */
    Notes roles;          /* each COLUMN=ROLE, as --as takes it */
    const char *sheet;    /* a workbook's sheet or an archive's member, or NULL */
    const char *encoding; /* or NULL */
    const char *range;    /* "A5:F40", with ",!12" for a line to leave out; or NULL */
    const char *header;   /* the number of the line of headings, or NULL */
    double scale;         /* multiplies the figures; 0 if not given */
    const char *subject;  /* a word that the wanted column's heading may hold */
    const char *decimal;  /* "point", "comma" or NULL */
    const char *dates;    /* "dmy", "mdy" or NULL */
    double time;          /* which of an age table's years; MISSING for the latest */
    bool time_is_wish;    /* if the table lacks that year, take the latest */
    bool asks_year;       /* with no year given, ages that run into the future are a choice */
    bool no_hints;        /* a refusal is wanted as it stands */
    bool with_earlier;    /* also read the census before that one */
    bool only_look;       /* stop once `has_ages` and `headings` are known */
    bool *selects_used; /* if set, a select that matches nothing is no error, but is marked here */
} DataQuery;

typedef enum {
    COLUMN_UNKNOWN,
    COLUMN_TIME,
    COLUMN_AGE,
    COLUMN_SEX,
    COLUMN_KEY, /* says whose figures these are: a country, an indicator */
    COLUMN_VALUE,
    COLUMN_IGNORE, /* a flag or a note; the last that the user can give */
    COLUMN_MONTH
} ColumnRole;

/* As --as takes it. */
const char *data_role_name(ColumnRole role);

/* A table's first rows, and what each column was taken for. */
typedef struct {
    size_t column_count, row_count; /* no columns if the file could not be read as a table */
    size_t first_row;               /* of figures */
    size_t first_column;            /* in the file, from 1; or 0 */
    size_t *lines;                  /* of each row */
    const char **headings;
    const char **cells; /* row by row; none is NULL */
    ColumnRole *roles;
} Glimpse;

/* An option that was tried on a refused file, and gets further. */
typedef struct {
    const char *does;   /* "leave out 'Total'" */
    const char *option; /* "--select" */
    Notes values;       /* it is given once for each */
} Hint;

enum { MOST_HINTS = 3 };

typedef struct {
    const char *name;   /* of what was read: "Nepal" */
    const char *column; /* its heading */
    Notes headings;     /* of every column that could have been read */
    bool has_ages;
    Notes notes;        /* what was read, and what was left out */
    Series series;      /* empty for an age table */
    const char *counts; /* "thousands" or "millions" if the figures are such; else NULL */
    const char *unit;   /* of time */
    AgeTable ages;
    const double *totals;       /* per age group; may exceed men plus women */
    double time;                /* of the age table, or MISSING */
    const DataQuery *all_areas; /* for data_read_areas, if the file has others; or NULL */
    Glimpse glimpse;            /* filled even if the reading fails */
    Hint hints[MOST_HINTS];     /* if it fails; those unused have no option */
    bool in_workbook;
    Choices choices; /* filled if the reading fails for want of a choice */
} Reading;

bool data_read(Arena *arena, const DataQuery *query, Reading *reading, Error *error);
/* The heading that alone names an output, or NULL. */
const char *data_heading_for(const Reading *reading, const char *output);

/* Its age table, with people who are counted in neither sex shared between the two. */
AgeTable data_whole_ages(Arena *arena, const Reading *reading);

typedef struct {
    const char *name;
    const char *fault; /* why it could not be read, or NULL */
    Series series;
    AgeTable ages;
    double time; /* as in a Reading */
} Area;

typedef struct {
    Area *areas; /* in the file's order */
    size_t count;
    bool has_ages;
    const char *counts, *unit; /* as in a Reading */
    Notes doubts;              /* about the first that was read */
} Areas;

/* Every place or series of the file. Fails if none can be read. */
bool data_read_areas(Arena *arena, const DataQuery *query, Areas *areas, Error *error);

/* Rates by age, as the reading's `ages`: the groups may have gaps, and a sex that the file lacks is
 * MISSING. Of several measures, as in a life table, it reads one that it knows. */
bool data_read_rates(Arena *arena, DataQuery query, OwnRate kind, Reading *reading, Error *error);

/* "A" for 1, as in a range. */
Digits data_column_letters(size_t column);

void data_take_hint(Arena *arena, const Hint *hint, DataQuery *query);

#endif
