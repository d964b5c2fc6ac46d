#include "age_label.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OLDEST = 150 };

AgeLabel age_label_parse(const char *text) {
    AgeLabel label = {LABEL_OTHER, 0, 0, false};
    char *rest = NULL;
    long from = isdigit((unsigned char)*text) ? strtol(text, &rest, 10) : -1;
    if (from < 0 || from > OLDEST)
        return label;
    long to = *rest == '-' ? strtol(rest + 1, &rest, 10) : from;
    bool open = strcmp(rest, "+") == 0;
    if ((*rest && !open) || to < from || to > OLDEST)
        return label;
    return (AgeLabel){LABEL_AGES, (int)from, open ? OPEN_ENDED : (int)to, false};
}

Digits age_label_format(int from, int to) {
    Digits out;
    if (to == OPEN_ENDED || to == from)
        snprintf(out.text, sizeof out.text, "%d%s", from, to == from ? "" : "+");
    else
        snprintf(out.text, sizeof out.text, "%d-%d", from, to);
    return out;
}

static int by_age(const void *a, const void *b) {
    return ((const AgeGroup *)a)->from - ((const AgeGroup *)b)->from;
}

bool age_groups_check(AgeGroup *groups, size_t count, Error *error) {
    qsort(groups, count, sizeof *groups, by_age);
    int next = 0;
    for (size_t i = 0; i < count; i++) {
        if (next == OPEN_ENDED || groups[i].from < next)
            return REFUSE(error, "the age groups %s and %s overlap",
                          age_label_format(groups[i - 1].from, groups[i - 1].to).text,
                          age_label_format(groups[i].from, groups[i].to).text);
        if (groups[i].from > next)
            return REFUSE(error, "there is a gap in the age groups: %s is missing",
                          age_label_format(next, groups[i].from - 1).text);
        next = groups[i].to == OPEN_ENDED ? OPEN_ENDED : groups[i].to + 1;
    }
    double total = ages_total(&(AgeTable){groups, count, false});
    return (total > 0 && total < 1e300) ||
           REFUSE(error, "the age groups hold %s", total > 0 ? "too many people" : "nobody");
}
