/* The UN's tables of either revision, open for reading. */
#ifndef POPDIAL_DATA_WPP_TABLES_H
#define POPDIAL_DATA_WPP_TABLES_H

#include "index.h"

typedef struct {
    const char *path;
    bool is_yearly; /* the two files rather than the 2019 folder */
    Index index;
    WppPlaces places;
} Tables;

/* Close them even if this fails. */
bool tables_open(Arena *arena, const char *path, Job *job, Tables *tables, Error *error);
/* `from` is a multiple of five. */
bool tables_country(Arena *arena, Tables *tables, const WppPlace *place, double from,
                    Country *country, Error *error);
void tables_close(Tables *tables);

#endif
