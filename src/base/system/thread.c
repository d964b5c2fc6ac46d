#include "popdial/base/thread.h"

#include "popdial/base/arena.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

/* musl gives a thread 128 KiB and macOS 512, and finding quantiles alone takes 130. */
enum { STACK_BYTES = 8 << 20 };

bool thread_start(pthread_t *thread, void *(*run)(void *), void *context) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t all;
    sigset_t before;
    static const int own[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, OUT_OF_MEMORY_SIGNAL};
    sigfillset(&all);
    for (size_t i = 0; i < COUNT_OF(own); i++)
        sigdelset(&all, own[i]);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    bool started = pthread_create(thread, &attributes, run, context) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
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
