/* Age groups as people write them. */
#ifndef POPDIAL_DATA_AGE_LABEL_H
#define POPDIAL_DATA_AGE_LABEL_H

#include "popdial/base/number.h"
#include "popdial/model/ages.h"

enum { OLDEST_AGE = 150, AFTER_THE_REST = -1 };

typedef enum { LABEL_OTHER, LABEL_AGES, LABEL_TOTAL, LABEL_UNSTATED } LabelKind;

typedef struct {
    LabelKind kind;
    int from, to; /* `from` is AFTER_THE_REST for an open group that does not say where it starts */
    bool bare;    /* only a number, which could be anything */
    bool mangled; /* a spreadsheet had turned it into a date */
} AgeLabel;

AgeLabel age_label_parse(const char *text);
/* "0-4", "7" or "85+" */
Digits age_label_format(int from, int to);

/* Sorts the groups by age, and names any gap or overlap. */
bool age_groups_check(AgeGroup *groups, size_t count, Error *error);

#endif
