// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for madvise.
#define _DEFAULT_SOURCE

#include "popdial/base/pages.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

double *pages_new(size_t count) {
#ifdef MADV_HUGEPAGE
    size_t bytes = (count * sizeof(double) + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
    double *memory =
        count * sizeof(double) > HUGE_PAGE / 2 ? aligned_alloc(HUGE_PAGE, bytes) : NULL;
    if (memory) {
        madvise(memory, bytes, MADV_HUGEPAGE);
        return memory;
    }
#endif
    return heap_resize(NULL, count, sizeof(double));
}
