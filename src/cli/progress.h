/* A percentage on standard error while a long command runs, if that is a terminal. */
#ifndef POPDIAL_CLI_PROGRESS_H
#define POPDIAL_CLI_PROGRESS_H

#include "popdial/base/job.h"
#include "popdial/base/thread.h"

typedef struct {
    Job *job;
    pthread_t thread;
    int pipe[2];
    bool running;
} Progress;

void progress_start(Progress *progress, Job *job);
/* Wipes whatever it wrote. */
void progress_stop(Progress *progress);

#endif
