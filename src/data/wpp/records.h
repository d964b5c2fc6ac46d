/* Reading every place from the 2024 revision's two files. */
#ifndef POPDIAL_DATA_WPP_RECORDS_H
#define POPDIAL_DATA_WPP_RECORDS_H

#include "pair.h"
#include "record.h"

#include "popdial/base/job.h"

typedef struct {
    Heading *headings;
    Record **records;
    size_t count;
} Records;

/* The first year from the revision's own that is a multiple of five. */
int records_usual_start(int revision);
/* Refuses files that do not belong together. Free the records even then. */
bool records_read(const Pair *pair, Job *job, Records *records, Error *error);
void records_free(Records *records);

#endif
