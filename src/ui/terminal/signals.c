#include "signals.h"

#include "popdial/base/thread.h"

#include <stddef.h>
#include <unistd.h>

/* Sent by signals_stop to wake the thread. From anyone else it means nothing. */
#define FINISH SIGUSR2

static void *relay(void *context) {
    Signals *signals = context;
    for (int number = 0; sigwait(&signals->watched, &number) == 0 && !signals->stopping;) {
        if (number == SIGTERM || number == SIGHUP)
            signals->ending = true;
        if (number != FINISH)
            thread_wake(signals->pipe[1], (unsigned char)number);
    }
    return NULL;
}

/* macOS and the BSDs discard a signal that is ignored by default, even while it is blocked. */
static void keep_pending(int number) {
    (void)number;
}

bool signals_start(Signals *signals) {
    static const int watched[] = {SIGINT,   SIGTERM, SIGHUP,  SIGQUIT, SIGTSTP, SIGCONT,
                                  SIGWINCH, SIGUSR1, SIGALRM, SIGXCPU, FINISH};
    sigemptyset(&signals->watched);
    for (size_t i = 0; i < sizeof watched / sizeof *watched; i++)
        sigaddset(&signals->watched, watched[i]);
    pthread_sigmask(SIG_BLOCK, &signals->watched, NULL);
    signal(SIGWINCH, keep_pending);
    signal(SIGCONT, keep_pending);
    return thread_pipe(signals->pipe) && thread_start(&signals->thread, relay, signals);
}

void signals_stop(Signals *signals) {
    signals->stopping = true;
    pthread_kill(signals->thread, FINISH);
    pthread_join(signals->thread, NULL);
    close(signals->pipe[0]);
    close(signals->pipe[1]);
}

int signals_next(const Signals *signals) {
    unsigned char number = 0;
    return read(signals->pipe[0], &number, 1) == 1 ? number : 0;
}

void signals_suspend(void) {
    sigset_t stop;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTSTP);
    signal(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    pthread_sigmask(SIG_UNBLOCK, &stop, NULL);
    pthread_sigmask(SIG_BLOCK, &stop, NULL);
}
