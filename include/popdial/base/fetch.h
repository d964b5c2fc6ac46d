/* Fetching a file with the curl program. Linking libcurl would slow every start. */
#ifndef POPDIAL_BASE_FETCH_H
#define POPDIAL_BASE_FETCH_H

#include "popdial/base/error.h"
#include "popdial/base/job.h"

typedef struct {
    const char *url;
    const char *path; /* of a file that does not exist yet */
    double expected;  /* bytes, by which the job advances at most */
    int most_mebibytes;
    int patience; /* seconds without a byte */
} Fetch;

/* After a failure, curl has ended, and `path` may hold a part for the caller to remove. */
bool fetch_file(const Fetch *fetch, Job *job, Error *error);
/* The URL of `name` at an address, which is a URL or the path of a folder. */
const char *fetch_url(Arena *arena, const char *address, const char *name);

#endif
