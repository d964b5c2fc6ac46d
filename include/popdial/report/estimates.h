/* A fit in words and as a table. */
#ifndef POPDIAL_REPORT_ESTIMATES_H
#define POPDIAL_REPORT_ESTIMATES_H

#include "popdial/analysis/fit.h"
#include "popdial/base/table.h"

Table fit_table(Arena *arena, const Fit *fit);
/* The result in a sentence or two. */
const char *fit_summary(Arena *arena, const Fit *fit);

#endif
