/* The rows of a table that may be gzipped and very large, in one pass. */
#ifndef POPDIAL_DATA_WPP_STREAM_H
#define POPDIAL_DATA_WPP_STREAM_H

#include "../rows.h"

#define REPEATED_ROW "this row repeats an earlier one, with other figures"

/* It is the first member of its handlers' context. */
typedef struct {
    const char *key;       /* a heading by which the header is known */
    const char *separator; /* those to try; the first that shows the header is left at the front */
    bool (*header)(void *context, const Row *row, Error *error);
    bool (*row)(void *context, const Row *row, Error *error);
    bool has_header;
} UnTable;

/* A whole pass counts as one run of the job. Errors name the file, and the line if there is one. */
bool stream_table(const char *path, Job *job, UnTable *table, Error *error);
/* The column with that heading, or SIZE_MAX. */
size_t row_find(const Row *row, const char *heading);

#endif
