/* From the text of the records to numbers, and from those to a series or an age table. */
#ifndef POPDIAL_DATA_ENTRIES_ENTRIES_H
#define POPDIAL_DATA_ENTRIES_ENTRIES_H

#include "../scan.h"

typedef struct {
    double time;  /* MISSING in a table without times */
    double value; /* MISSING where the file has none */
    AgeLabel age;
    const Record *record;
} Entry;

typedef struct {
    Arena *arena; /* for the reading */
    const DataQuery *query;
    const Sheet *sheet;
    const Scan *scan;
    const Preview *preview;
    Entry *entries;
    size_t count;
    Reading *reading;
    const char *summary; /* a few words on what was read */
    Notes remarks;
    bool rows_pooled; /* as replicates */
    double rounding;  /* the step to which an age table's figures may have been rounded */
} Entries;

#define REMARK(entries, ...) NOTE(&(entries)->remarks, (entries)->arena, __VA_ARGS__)
#define REFUSE_ENTRY(error, entries, entry, ...)                                                   \
    (error_set(error, ERROR_INPUT, __VA_ARGS__),                                                   \
     PLACED(error, "%s:%zu", (entries)->query->path, (entry)->record->line))

/* times.c: fills in the times, and drops the entries that are not data. */
bool entries_read_times(Entries *entries, Error *error);
/* elapsed.c: if the column holds clock times, timestamps or times with units, gives them to the
 * entries and sets the reading's unit. `dates` has one for each entry. */
bool elapsed_assign(Entries *entries, const CellDate *dates, const char *heading, Error *error);
/* values.c */
bool entries_read_values(Entries *entries, Error *error);

/* year.c: keeps the year asked for, or else the latest. The entries must be sorted. */
bool entries_keep_one_time(Entries *entries, Error *error);

/* entries.c: whether two entries are for the same time, age and sex. Sorts them. */
bool entries_repeat(Entries *entries);
/* Drops repeats that agree, and refuses those that do not. */
bool entries_merge(Entries *entries, Error *error);
/* Adds men to women, if each time has a whole number of both. */
bool entries_add_sexes(Entries *entries);
/* These fill in the reading and the summary. */
bool entries_make_series(Entries *entries, Error *error);
/* ages.c */
bool entries_make_ages(Entries *entries, Error *error);

/* rates.c: a table of rates or shares is not taken for a population unasked. */
bool rates_check(Entries *entries, Error *error);

/* replicates.c: whether two rows give the same time. The entries must be sorted. */
bool replicates_in_rows(const Entries *entries);
/* Keeps repeated times that are replicates, and says so. Other repeats are counted once if they
 * agree, and refused if not. `asked` says that the user wants the rows pooled. */
bool replicates_settle(Entries *entries, Input *input, bool asked, Error *error);

/* by_age.c: figures by age that need not be counts. */
bool entries_make_rates(Entries *entries, Error *error);

/* checks.c: remarks on whatever looks wrong in a finished reading. */
void entries_check(Entries *entries);

/* Takes groups that are all different, sorted by `from`. Settles PERHAPS_OPEN, mends bounds that
 * neighbours share (0-5, 5-10), and sets `used` for the finest groups that cover every age once.
 * Fails on a gap, or on an overlap that is neither a subtotal nor a part of a group. */
bool age_chain_pick(AgeGroup *groups, size_t count, bool *used, Error *error);

#endif
