/* How one thread watches and stops another's work. Every function accepts NULL. */
#ifndef POPDIAL_BASE_JOB_H
#define POPDIAL_BASE_JOB_H

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    int threads; /* how many it may use; 0 for one on each core */
    bool draft;  /* an adaptive method may settle for about five figures */
    atomic_bool cancelled;
    atomic_llong done, expected; /* millionths of a run */
    _Atomic(const char *) doing;
} Job;

void job_reset(Job *job);
void job_cancel(Job *job);
bool job_cancelled(Job *job);
bool job_is_draft(const Job *job);
/* Begins a stage with a progress of its own. `doing` is a constant, such as "downloading". */
void job_begin(Job *job, const char *doing);
/* That word, or NULL. */
const char *job_doing(Job *job);
/* Adds to the number of runs that the work is expected to take, or that it has done. */
void job_expect(Job *job, double runs);
void job_advance(Job *job, double runs);
/* From 0 to 1. */
double job_progress(Job *job);

/* Seconds on a monotonic clock. */
double clock_seconds(void);

#endif
