#include "popdial/base/thread.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

bool thread_start(pthread_t *thread, void *(*run)(void *), void *context) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    bool started = pthread_create(thread, NULL, run, context) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

bool thread_pipe(int ends[2]) {
    return pipe(ends) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0 &&
           fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0;
}

void thread_wake(int pipe_end, unsigned char byte) {
    /* A full pipe will wake its reader anyway. */
    ssize_t ignored = write(pipe_end, &byte, 1);
    (void)ignored;
}
