/* Age groups as people write them. */
#ifndef POPDIAL_IO_AGE_LABEL_H
#define POPDIAL_IO_AGE_LABEL_H

#include "popdial/base/number.h"
#include "popdial/model/ages.h"

typedef enum { LABEL_OTHER, LABEL_AGES, LABEL_TOTAL, LABEL_UNSTATED } LabelKind;

typedef struct {
    LabelKind kind;
    int from, to;
    bool mangled; /* a spreadsheet had turned it into a date */
} AgeLabel;

AgeLabel age_label_parse(const char *text);
/* "0-4", "7" or "85+" */
Digits age_label_format(int from, int to);

/* Sorts the groups by age, and names any gap or overlap. */
bool age_groups_check(AgeGroup *groups, size_t count, Error *error);

#endif
