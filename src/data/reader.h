/* One reading of a file, in its two halves: finding the figures, and making sense of them. */
#ifndef POPDIAL_DATA_READER_H
#define POPDIAL_DATA_READER_H

#include "layout/preview.h"
#include "scan.h"

typedef struct {
    Arena *arena; /* for the reading */
    Arena scratch;
    DataQuery query; /* its selects turn NULL as they are used up */
    bool named_column;
    bool named_figures; /* by --column, --select or --as */
    bool pool_rows;     /* the user asked for that */
    Input *input;
    Preview preview;
    size_t first_row; /* of data, in the preview */
    Sheet sheet;
    Scan scan;
    const char *area; /* whose figures the scan has been narrowed to, or NULL */
    Reading *reading;
} Reader;

/* Opens the query's file and scans it. Close the reader even if this fails. */
bool reader_open(Reader *reader, Error *error);
bool reader_interpret(Reader *reader, Error *error);
void reader_close(Reader *reader);

#endif
