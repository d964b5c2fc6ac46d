/* Working out the form of a table from its first rows. */
#ifndef POPDIAL_DATA_LAYOUT_LAYOUT_H
#define POPDIAL_DATA_LAYOUT_LAYOUT_H

#include "../cells/cells.h"
#include "../rows.h"

#include "popdial/data/data.h"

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

/* The first rows of a file, from which its form is worked out. */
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
/* Whether its first rows hold figures, as those of a page of notes or of JSON do not. */
bool preview_finds_table(Input *input);
unsigned preview_kind(const Preview *preview, size_t row, size_t column);
/* How many of a row's cells are of any of these kinds. */
int preview_count(const Preview *preview, size_t row, unsigned kinds);
/* Whether a row holds at least two figures, as a row of data does. */
bool preview_has_figures(const Preview *preview, size_t row);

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

/* The form of a table: where its data start, and what each column is for.
 *
 * Every figure in a table belongs to a time, and perhaps to an age and a sex. Each of those comes
 * either from a column of its row (the long layout) or from its column's heading (the wide). */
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
/* parts.c: whether a select or --column names the heading, which may be NULL. */
bool query_names(const DataQuery *query, const char *heading);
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

/* Adds labels for the sets of columns that look like replicates, and then for each column. */
void column_sets_offer(Arena *arena, const Sheet *sheet, Notes *labels);
/* Marks the set that has this label as wanted; false if there is none. */
bool column_sets_want(Arena *arena, Sheet *sheet, const char *label);

/* Selects that name their column: COLUMN=VALUE keeps rows, and COLUMN!=VALUE leaves them out. */
/* Moves such selects from the query to the sheet. */
void filters_take(Arena *arena, Sheet *sheet, DataQuery *query);
/* Sets a bit of `met` for each filter whose value the row has. */
bool filters_pass(const Sheet *sheet, const Row *row, unsigned *met);
/* Refuses a filter whose value no row had. */
bool filters_check(Arena *arena, const Sheet *sheet, const Preview *preview, unsigned met,
                   Error *error);

#endif
