#include "guard.h"

#include "popdial/app/resume.h"
#include "popdial/base/thread.h"

#include <errno.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 1 };

/* Whether one write has lasted for that long. */
static bool wait_for_stall(Guard *guard) {
    unsigned long writes = guard->writes;
    struct timespec due;
    clock_gettime(CLOCK_REALTIME, &due);
    due.tv_sec += PATIENCE_SECONDS;
    while (guard->writes == writes && !guard->stopping) {
        if (writes % 2 == 0)
            pthread_cond_wait(&guard->changed, &guard->lock);
        else if (pthread_cond_timedwait(&guard->changed, &guard->lock, &due) == ETIMEDOUT)
            return guard->writes == writes;
    }
    return false;
}

static void *watch_writes(void *context) {
    Guard *guard = context;
    pthread_mutex_lock(&guard->lock);
    while (!guard->stopping) {
        if (!wait_for_stall(guard))
            continue;
        Explorer *explorer = guard->explorer;
        bool kept = !explorer_has_unkept(explorer) || explorer_keep(explorer, &(Error){0});
        if (guard->signals->ending) {
            rescue_modes();
            _exit(kept ? EXIT_SUCCESS : EXIT_FAILURE);
        }
    }
    pthread_mutex_unlock(&guard->lock);
    return NULL;
}

void guard_start(Guard *guard, Explorer *explorer, const Signals *signals) {
    *guard = (Guard){.explorer = explorer, .signals = signals};
    pthread_mutex_init(&guard->lock, NULL);
    pthread_cond_init(&guard->changed, NULL);
    guard->running = thread_start(&guard->thread, watch_writes, guard);
}

void guard_pass(Guard *guard) {
    pthread_mutex_lock(&guard->lock);
    guard->writes++;
    pthread_mutex_unlock(&guard->lock);
    pthread_cond_signal(&guard->changed);
}

void guard_stop(Guard *guard) {
    pthread_mutex_lock(&guard->lock);
    guard->stopping = true;
    pthread_mutex_unlock(&guard->lock);
    pthread_cond_signal(&guard->changed);
    if (guard->running)
        pthread_join(guard->thread, NULL);
    pthread_cond_destroy(&guard->changed);
    pthread_mutex_destroy(&guard->lock);
}
