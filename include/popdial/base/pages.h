/* Memory for megabytes that will all be written at once. */
#ifndef POPDIAL_BASE_PAGES_H
#define POPDIAL_BASE_PAGES_H

#include "popdial/base/arena.h"

/* Not zeroed, and for free(). Where the system has huge pages, it costs far fewer page faults. */
NEVER_NULL double *pages_new(size_t count);

#endif
