#include "popdial/base/root.h"

#include <math.h>

enum { MOST_ITERATIONS = 200 };

/* Regula falsi with the Illinois correction. Every third step bisects, which bounds the work on
 * functions that are steep, infinite at one end or discontinuous. */
double root_find(RootFunction f, void *context, double low, double high) {
    double kept = low;
    double f_kept = f(low, context);
    double latest = high;
    double f_latest = f(high, context);
    if (f_kept == 0)
        return low;
    for (int i = 1; i <= MOST_ITERATIONS && f_latest != 0; i++) {
        if (isnan(f_kept) || isnan(f_latest))
            return NAN;
        if (fabs(latest - kept) <= 1e-14 * fmax(fabs(latest), fabs(kept)))
            break;
        double x = latest - f_latest * (latest - kept) / (f_latest - f_kept);
        if (i % 3 == 0 || !(x > fmin(kept, latest) && x < fmax(kept, latest)))
            x = kept / 2 + latest / 2;
        double f_x = f(x, context);
        if ((f_x > 0) == (f_latest > 0)) {
            f_kept /= 2;
        } else {
            kept = latest;
            f_kept = f_latest;
        }
        latest = x;
        f_latest = f_x;
    }
    return latest;
}
