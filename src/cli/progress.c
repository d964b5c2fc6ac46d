#include "progress.h"

#include "popdial/app/dialog.h"

#include <poll.h>
#include <unistd.h>

enum { FIRST_WAIT_MS = 400, LATER_WAIT_MS = 150, LINE_WIDTH = 20 };

static void *show(void *context) {
    const Progress *progress = context;
    struct pollfd stop = {progress->pipe[0], POLLIN, 0};
    bool shown = false;
    while (poll(&stop, 1, shown ? LATER_WAIT_MS : FIRST_WAIT_MS) == 0) {
        const char *doing = job_doing(progress->job);
        char line[LINE_WIDTH + 1];
        snprintf(line, sizeof line, "%s %3d%%", doing ? doing : "solving",
                 (int)(100 * job_progress(progress->job)));
        shown = fprintf(stderr, "\r%-*s", LINE_WIDTH, line) > 0;
    }
    if (shown)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    return NULL;
}

void progress_start(Progress *progress, Job *job) {
    progress->job = job;
    progress->running = isatty(STDERR_FILENO) && thread_pipe(progress->pipe) &&
                        thread_start(&progress->thread, show, progress);
}

void progress_stop(Progress *progress) {
    if (!progress->running)
        return;
    thread_wake(progress->pipe[1], 0);
    pthread_join(progress->thread, NULL);
    close(progress->pipe[0]);
    close(progress->pipe[1]);
}
