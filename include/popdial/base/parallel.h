/* Spreading independent pieces of work over the processor's cores. */
#ifndef POPDIAL_BASE_PARALLEL_H
#define POPDIAL_BASE_PARALLEL_H

#include "popdial/base/job.h"

#include <stddef.h>

/* The job's own number of threads, or else one for each core. */
size_t parallel_threads(const Job *job);
/* Calls `work` once for each index below `count`, in any order, and returns when all are done. */
void parallel_for(const Job *job, size_t count, void (*work)(size_t index, void *context),
                  void *context);

#endif
