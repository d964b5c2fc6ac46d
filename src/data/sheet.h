/* The form of a table: where its data start, and what each column is for.
 *
 * Every figure in a table belongs to a time, and perhaps to an age and a sex. Each of those comes
 * either from a column of its row (the long layout) or from its column's heading (the wide). */
#ifndef POPDIAL_DATA_SHEET_H
#define POPDIAL_DATA_SHEET_H

#include "cells/words.h"
#include "layout/layout.h"
#include "popdial/data/data.h"

typedef struct {
    ColumnRole part;
    ColumnRole told; /* by the user, or COLUMN_UNKNOWN */
    const char *heading;
    /* For figures, what the heading says of them; NULL or SEX_NONE if nothing. */
    const char *time, *age;
    SexWord sex;
    const char *measure; /* the rest of a heading that holds an age or a year, or NULL */
    bool numeric;
    bool echoes_time; /* a key that changes only because it quotes the time */
    bool filtered;    /* a select keeps one of its values */
    bool wanted;
} SheetColumn;

typedef struct {
    size_t column;
    const char *value;
    bool excludes;
} Filter;

enum { NO_COLUMN = -1 };

/* Adds to a refusal an option that might settle it, such as "as 2=age", where * is any column. It
 * is given to the user only if it works. Always false. */
#define HINT_MARK "\x1f"
#define HINT(error, ...) (error_append(error, HINT_MARK __VA_ARGS__), false)

typedef struct {
    Dialect dialect;
    size_t first_line;
    const char *title; /* the first line above the table, or "" */

    SheetColumn *columns;
    size_t count;
    size_t named;              /* how many columns the header covers */
    int time, month, age, sex; /* columns, or NO_COLUMN */
    Filter *filters;
    size_t filter_count;
    int age_end; /* the column of each group's last age, or NO_COLUMN */
    bool in_workbook;
    bool headed; /* the user says that the first row is the header */
    bool wide;
    bool dated;       /* a column gives dates */
    bool named_ages;  /* the age column holds indicator names, with an age and a sex inside */
    bool coded_sexes; /* 1 is male and 2 female */
    bool has_ages, has_times;
    bool short_times; /* they are not dates, but hours or days from a start */
    size_t pooled;    /* how many columns are read together as replicates, or 0 */
    bool shows_mark[MARKS];
} Sheet;

/* header.c: finds the header and the first row of data, and fills in the headings. */
bool sheet_find_header(Arena *arena, const Preview *preview, Sheet *sheet, size_t *first_row);
/* Whether a row's years or ages head the columns. */
bool header_runs_across(const Preview *preview, size_t row);
/* Whether a row has words over the figures of row `data`, and no figures of its own. */
bool header_is_over(const Preview *preview, size_t row, size_t data);
/* For a table that shows no figures: its first full row is taken for the header. */
void sheet_assume_header(Arena *arena, const Preview *preview, Sheet *sheet, size_t *first_row);
/* roles.c: by number from 1, or by heading; else NO_COLUMN. */
int sheet_column_named(const Sheet *sheet, const char *name);
/* Whether another column of figures has the same heading. */
bool sheet_heading_repeats(const Sheet *sheet, size_t column);
bool sheet_take_roles(Arena *arena, Sheet *sheet, const DataQuery *query, Error *error);
Glimpse sheet_glimpse(Arena *arena, const Sheet *sheet, const Preview *preview, size_t first_row);
/* parts.c: gives every column its part. */
void sheet_assign_parts(Arena *arena, const Preview *preview, size_t first_row,
                        const DataQuery *query, Sheet *sheet);
/* value_column.c: marks the columns to read, and takes from `query` whatever named them. */
bool sheet_choose_figures(Arena *arena, Sheet *sheet, DataQuery *query, Reading *reading,
                          Error *error);

/* Columns whose headings hold an age group or a year among other words. */
/* Each makes the table a wide one, if it finds such columns. */
bool measures_find_ages(Arena *arena, Sheet *sheet, DataKind kind);
bool measures_find_years(Arena *arena, Sheet *sheet);
/* The different things that those columns measure. */
Notes measures_list(Arena *arena, const Sheet *sheet);
/* A plain label for an age that was found among other words. */
const char *measures_age_text(Arena *arena, AgeLabel age);

/* Columns of figures that can be read together, as replicates. */
/* Adds labels for the sets that look like replicates, the headings, and then any other set. */
void column_sets_offer(Arena *arena, const Sheet *sheet, Notes *labels);
/* Marks the set that has this label as wanted; false if there is none. */
bool column_sets_want(Arena *arena, Sheet *sheet, const char *label);

#endif
