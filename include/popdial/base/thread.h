/* Threads, and the pipes through which they wake a poll loop. */
#ifndef POPDIAL_BASE_THREAD_H
#define POPDIAL_BASE_THREAD_H

#include <pthread.h>
#include <stdbool.h>

/* The new thread blocks every signal but those of its own faults, which leaves the rest to whoever
 * waits for them. */
bool thread_start(pthread_t *thread, void *(*run)(void *), void *context);
/* Neither end blocks. */
bool thread_pipe(int ends[2]);
void thread_wake(int pipe_end, unsigned char byte);

#endif
