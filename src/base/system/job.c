#include "popdial/base/job.h"

#include <math.h>
#include <time.h>

static const double PARTS_PER_RUN = 1e6;

void job_reset(Job *job) {
    if (job)
        job->cancelled = false;
    job_begin(job, NULL);
}

void job_begin(Job *job, const char *doing) {
    if (job) {
        job->doing = doing;
        job->done = 0;
        job->expected = 0;
    }
}

const char *job_doing(Job *job) {
    return job ? job->doing : NULL;
}

void job_cancel(Job *job) {
    if (job)
        job->cancelled = true;
}

bool job_cancelled(Job *job) {
    return job && atomic_load_explicit(&job->cancelled, memory_order_relaxed);
}

bool job_is_draft(const Job *job) {
    return job && job->draft;
}

void job_expect(Job *job, double runs) {
    if (job)
        job->expected += (long long)(runs * PARTS_PER_RUN);
}

void job_advance(Job *job, double runs) {
    if (job)
        job->done += (long long)(runs * PARTS_PER_RUN);
}

double job_progress(Job *job) {
    double expected = job ? (double)job->expected : 0;
    return job && expected > 0 ? fmin(1, (double)job->done / expected) : 0;
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
