/* Running another program, with its streams redirected. */
#ifndef POPDIAL_BASE_CHILD_H
#define POPDIAL_BASE_CHILD_H

#include <sys/types.h>

/* What a child exits with, on some systems, when its program is not found. */
enum { CHILD_NOT_RUN = 127 };
enum { NO_STREAM = -1 };

/* Descriptors for the child, or NO_STREAM for the null device. */
typedef struct {
    int input, output, errors;
} Streams;

/* `words` ends with NULL. Returns 0 or the cause of failure. */
int child_start(const char *const *words, Streams streams, pid_t *child);
/* Its exit status, or -1 if it was killed. */
int child_wait(pid_t child);

#endif
