/* The rows of a table that may be gzipped and very large, in one pass. */
#ifndef POPDIAL_DATA_WPP_STREAM_H
#define POPDIAL_DATA_WPP_STREAM_H

#include "../rows.h"

/* A whole pass counts as one run of the job. Errors name the file, and the line if there is one. */
bool stream_rows(const char *path, char separator, Job *job, RowHandler handler, void *context,
                 Error *error);

#endif
