/* Zip archives, which .xlsx and .ods workbooks also are. */
#ifndef POPDIAL_DATA_UNPACK_ARCHIVE_H
#define POPDIAL_DATA_UNPACK_ARCHIVE_H

#include "allowance.h"

typedef struct {
    Notes names; /* of the members, without folders and a file manager's leavings */
    struct Member *members;
    void *handle;
    Allowance *allowance;
} Archive;

/* `file` stays the caller's. Close the archive even if this fails. */
bool archive_open(Arena *arena, FILE *file, Allowance *allowance, Archive *archive, Error *error);
void archive_close(Archive *archive);
/* A member's place, or the count of members if there is none of that name. */
size_t archive_find(const Archive *archive, const char *name);
bool archive_has(const Archive *archive, const char *name);
/* Passes a whole member to `sink`, and checks its length and checksum. */
bool archive_read(Archive *archive, size_t index, Sink sink, void *context, Error *error);
/* Checks the members that have not been read. */
bool archive_check_rest(Archive *archive, Error *error);

/* A temporary file of the contents, once all of them have been checked. */
FILE *gzip_unpack(FILE *packed, Allowance *allowance, Error *error);

#endif
