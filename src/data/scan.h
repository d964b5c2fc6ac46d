/* One pass through a file, which keeps the figures of the rows that the selects pick. Its memory
 * depends on those rows and on the distinct keys, not on the file's length. */
#ifndef POPDIAL_DATA_SCAN_H
#define POPDIAL_DATA_SCAN_H

#include "layout/layout.h"

enum {
    MOST_SELECTS = 16,
    MOST_KEYS = 32,
    MOST_RECORDS = 100000,
    MOST_RECORDS_BY_AREA = 2000000,
    KEY_BUCKETS = 8192
};

typedef struct KeyValue {
    struct KeyValue *next; /* in the file's order */
    struct KeyValue *same_bucket;
    const char *text;
    unsigned selects; /* a bit for each that it answers */
    bool kept;
    size_t rows;                 /* that are kept */
    bool counted;                /* a row kept has a number for it */
    const struct KeyValue **row; /* the other keys, in the first row kept */
} KeyValue;

typedef struct {
    size_t column;
    const char *heading;
    KeyValue *first, *last, *latest;
    KeyValue **buckets;
    const KeyValue *latest_kept;
    bool alternates;    /* in the rows kept, a value comes back after another */
    size_t count, kept; /* distinct values: in the file, and in the rows kept */
    size_t kept_bytes;
} Key;

typedef struct {
    const char *time, *month, *age; /* NULL where the table has none */
    const char *figure;
    size_t line;
    SexWord sex;
    KeyValue *const *keys; /* of its row, in a scan by area */
} Record;

typedef struct {
    Arena arena;
    const Sheet *sheet;
    Notes selects;  /* a NULL one is skipped */
    unsigned loose; /* a bit for each select that need only be part of a key */
    bool by_area;   /* many areas are wanted */
    KeyValue *const *row_keys;
    unsigned answered;
    unsigned filters_met;
    SexWord block_sex;      /* named by a row above, for those under it */
    const char *both_sexes; /* as the column of sexes puts it, or NULL */
    size_t previous_line;
    bool in_footnotes;
    Key keys[MOST_KEYS];
    size_t key_count, key_bytes;
    Record *records;
    size_t count, capacity;
    bool overflowed;
    size_t data_line;             /* the latest with data */
    size_t stray_line;            /* the first with several numbers in its only cell, or 0 */
    size_t unsplit_line;          /* that line if it is among the data, or 0 */
    size_t subheading_line;       /* the first with only words, between rows kept; or 0 */
    size_t words_line;            /* the latest with only words, after a row kept; or 0 */
    char carried[MOST_KEYS][128]; /* the leading cells of the row above */
} Scan;

/* Fill in `sheet`, `selects`, `loose` and `by_area`, and zero the rest. */
bool scan_file(Scan *scan, Input *input, const char *path, Error *error);
void scan_free(Scan *scan);
/* The selects, as bits, that no cell answered. */
unsigned scan_unanswered(const Scan *scan);

/* NULL if no row has that value. */
KeyValue *scan_value(const Key *key, const char *text);

/* Asking which of several series is meant. */
/* The error that names the choices and the option that settles them. Always false. */
bool choices_refuse(const char *path, const Choices *choices, const char *option, Error *error);
/* Whether the rows kept belong to more than one series; if so, fills `choices`. `repeats` says
 * that two of them share a time, and `pool` that the user took the choice to pool them. */
bool choices_find(Arena *arena, const Scan *scan, bool repeats, bool pool, Choices *choices);
/* A key and its values in the rows kept: "flask A, B, C". */
const char *choices_brief(Arena *arena, const Key *key);
/* The key for what the rows kept have in common, such as "Nepal"; or NULL. */
const Key *choices_naming_key(const Scan *scan);
/* The first to ask about of the keys that divide them, which it counts; or NULL. */
const Key *choices_key_to_ask(const Scan *scan, bool repeats, int *dividing);

/* Whether the user has left only men and women in the rows of a series. */
bool choices_are_sexes(const Scan *scan);

#endif
