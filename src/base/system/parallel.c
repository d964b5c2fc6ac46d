#include "popdial/base/thread.h"

#include <unistd.h>

enum { MOST_THREADS = 256 };

typedef struct {
    atomic_size_t next;
    size_t count;
    void (*work)(size_t index, void *context);
    void *context;
} Queue;

size_t parallel_threads(const Job *job) {
    long threads = job && job->threads > 0 ? job->threads : sysconf(_SC_NPROCESSORS_ONLN);
    return threads < 1 ? 1 : threads > MOST_THREADS ? MOST_THREADS : (size_t)threads;
}

static void *drain(void *context) {
    Queue *queue = context;
    for (size_t index = 0; (index = queue->next++) < queue->count;)
        queue->work(index, queue->context);
    return NULL;
}

/* Threads live only for the call, so none is left to wake while the program is idle. If one cannot
 * be started, the others do its share. */
void parallel_for(const Job *job, size_t count, void (*work)(size_t index, void *context),
                  void *context) {
    Queue queue = {0, count, work, context};
    pthread_t helpers[MOST_THREADS];
    size_t threads = count > 1 ? parallel_threads(job) : 1;
    size_t started = 0;
    while (started + 1 < threads && started + 1 < count &&
           thread_start(&helpers[started], drain, &queue))
        started++;
    drain(&queue);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
}
