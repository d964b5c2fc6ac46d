/* A pipe gives its bytes once. A spool keeps them in a nameless file, to be read again. */
#ifndef POPDIAL_BASE_SPOOL_H
#define POPDIAL_BASE_SPOOL_H

#include "popdial/base/error.h"
#include "popdial/base/job.h"

#include <stdio.h>

enum { SPOOL_MEBIBYTES = 256 };

/* A list, by path. NULL is empty. */
typedef struct Spool Spool;

/* Whether `path` is a pipe, or "-" for standard input. */
bool spool_is_needed(const char *path);
/* Puts what `path` gives at the head of the list, unless it needs no spool or has one. */
bool spool_add(Arena *arena, const Spool **spool, const char *path, Job *job, Error *error);
/* Opens the list's copy of `path`, or a new copy if it needs one, or else the file itself.
 * Streams of one copy share their position, so read one at a time. Errors name the path. */
FILE *spool_open(const Spool *spool, const char *path, Error *error);
/* Discards the copies that were added since the list was `kept`. */
void spool_close(const Spool *spool, const Spool *kept);
/* Keeps text in the same way, to be opened by the name `path`. */
bool spool_add_text(Arena *arena, const Spool **spool, const char *path, const char *text,
                    Error *error);

#endif
