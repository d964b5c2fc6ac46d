/* What was read from a data file, as a table and as a picture. */
#ifndef POPDIAL_REPORT_READING_H
#define POPDIAL_REPORT_READING_H

#include "popdial/data/data.h"
#include "popdial/report/figure.h"

Table reading_table(Arena *arena, const Reading *reading);

Figure reading_figure(Arena *arena, const Reading *reading, const char *source);

#endif
