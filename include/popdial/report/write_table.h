/* Tables as text. */
#ifndef POPDIAL_REPORT_WRITE_TABLE_H
#define POPDIAL_REPORT_WRITE_TABLE_H

#include "popdial/base/table.h"

#include <stdio.h>

/* For people: a title, aligned columns and grouped digits. */
void write_table(FILE *stream, const Table *table);
/* For programs: a header and full precision, the same in every locale. */
void write_csv(FILE *stream, const Table *table);

#endif
