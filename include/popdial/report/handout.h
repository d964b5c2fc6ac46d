/* A lesson on paper, two steps to a page of A4. */
#ifndef POPDIAL_REPORT_HANDOUT_H
#define POPDIAL_REPORT_HANDOUT_H

#include "popdial/report/figure.h"

typedef struct {
    const char *text;
    const char *slide; /* as a whole SVG file; or NULL */
    int step;          /* from 1 */
    bool room_to_write;
} HandoutEntry;

typedef struct Handout {
    const HandoutEntry *entries;
    int count;
    bool is_key;
} Handout;

enum { HANDOUT_ENTRIES_A_PAGE = 2 };

static inline int handout_pages(const Handout *handout) {
    return (handout->count + HANDOUT_ENTRIES_A_PAGE - 1) / HANDOUT_ENTRIES_A_PAGE;
}

#endif
