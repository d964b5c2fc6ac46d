/* One page to print: an answer, and what it rests on. */
#ifndef POPDIAL_REPORT_PAGE_H
#define POPDIAL_REPORT_PAGE_H

#include "popdial/report/figure.h"

typedef struct Page {
    const char *answer;
    const Plot *chart;
    Figure pyramid; /* of no kind unless the ages are data */
    Table table;    /* of texts */
    Notes assumptions, warnings;
} Page;

/* Solves the scenario, its forecast if it has one, and those of the pins that are not NULL. */
bool page_make(Arena *arena, const Scenario *scenario, const Scenario *const *pins, int pin_count,
               Outcome outcome, Job *job, Figure *figure, Error *error);

#endif
