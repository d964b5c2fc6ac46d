/* Threads, and the pipes through which they wake a poll loop. */
#ifndef POPDIAL_BASE_THREAD_H
#define POPDIAL_BASE_THREAD_H

#include "popdial/base/job.h"

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

/* The new thread blocks every signal but those of its own faults, which leaves the rest to whoever
 * waits for them. */
bool thread_start(pthread_t *thread, void *(*run)(void *), void *context);
/* Neither end blocks. */
bool thread_pipe(int ends[2]);
void thread_wake(int pipe_end, unsigned char byte);

/* The job's own number of threads, or else one for each core. */
size_t parallel_threads(const Job *job);
/* Calls `work` once for each index below `count`, in any order, and returns when all are done. */
void parallel_for(const Job *job, size_t count, void (*work)(size_t index, void *context),
                  void *context);

#endif
