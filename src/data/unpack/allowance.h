/* How much more may be unpacked, and the temporary files that it goes to. */
#ifndef POPDIAL_DATA_UNPACK_ALLOWANCE_H
#define POPDIAL_DATA_UNPACK_ALLOWANCE_H

#include "popdial/base/error.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    size_t mebibytes;
    uint64_t spent;
    bool exceeded;
} Allowance;

/* Accounts for `count` things of `size` bytes, before they are made. */
bool allowance_spend(Allowance *allowance, uint64_t count, uint64_t size, Error *error);

/* Takes the next piece of what is being unpacked. */
typedef bool (*Sink)(void *context, const char *bytes, size_t length, Error *error);

/* A file with no name, which goes when it is closed. */
FILE *temporary_open(Error *error);
/* A Sink whose context is such a file. */
bool temporary_write(void *file, const char *bytes, size_t length, Error *error);
/* Rewinds the file if it is `good` and wholly written. Otherwise closes it and gives NULL. */
FILE *temporary_finish(FILE *file, bool good, Error *error);

#endif
