/* A program behind a pseudo-terminal of 120 by 40, timed from outside. */
#ifndef POPDIAL_TESTS_BENCH_TERMINAL_H
#define POPDIAL_TESTS_BENCH_TERMINAL_H

#include "bench.h"

#include <sys/types.h>

enum { PTY_COLUMNS = 120, PTY_ROWS = 40 };

typedef struct {
    int terminal;
    pid_t child;
} Pty;

/* Runs `arguments`, or if that is NULL, a bare curses program that repaints everything on each key.
 */
Pty pty_start(const char *const *arguments);
void pty_stop(Pty *pty);

/* Milliseconds until the first and the last output, where the last is followed by `quiet` of
 * silence. */
typedef struct {
    double first, last;
} Echo;

Echo pty_send(const Pty *pty, const char *keys, int quiet);
/* A line of the child's /proc status, summed over its threads if `all_threads`. */
double pty_status(const Pty *pty, const char *name, bool all_threads);

#endif
