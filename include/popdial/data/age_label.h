/* Age groups as people write them. */
#ifndef POPDIAL_DATA_AGE_LABEL_H
#define POPDIAL_DATA_AGE_LABEL_H

#include "popdial/base/number.h"
#include "popdial/model/ages.h"

enum { OLDEST_AGE = 150, AFTER_THE_REST = -1 };
/* The end of a group that is a number followed by unknown words, as in "80 i więcej". It is open if
 * it proves to be the oldest of its table, and an error if not. */
enum { PERHAPS_OPEN = OPEN_ENDED - 1 };

typedef enum { LABEL_OTHER, LABEL_AGES, LABEL_TOTAL, LABEL_UNSTATED } LabelKind;

typedef struct {
    LabelKind kind;
    int from, to; /* `from` is AFTER_THE_REST for an open group that does not say where it starts */
    bool bare;    /* nothing in it says that it is an age: "7", "-4", "5-9 xyz" */
    bool mangled; /* a spreadsheet had turned it into a date */
    bool statistic; /* LABEL_OTHER, and known to count nobody: "Median age" */
} AgeLabel;

AgeLabel age_label_parse(const char *text);
/* "0-4", "7", "85+", or "85+?" for PERHAPS_OPEN. Each parses back to the same group. */
Digits age_label_format(int from, int to);

/* The error for a group that ends at PERHAPS_OPEN and cannot be taken as open. */
bool age_refuse_unclear(int from, Error *error);
/* Sorts the groups by age, and names any gap or overlap. */
bool age_groups_check(AgeGroup *groups, size_t count, Error *error);

#endif
