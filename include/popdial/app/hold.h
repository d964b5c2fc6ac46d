/* An axis that holds still while a slider moves, so that it is the curve that moves. */
#ifndef POPDIAL_APP_HOLD_H
#define POPDIAL_APP_HOLD_H

#include "popdial/base/number.h"

/* Zeroed, it fits itself to whatever comes next. */
typedef struct {
    Range held;
    Range shown;  /* as last drawn, which rounding makes wider; whoever draws sets it */
    Range needed; /* as last asked, and since when */
    double since;
} Hold;

/* The range to draw. It grows, with room to spare, only when `needed` has left what is shown. */
Range hold_range(Hold *hold, Range needed);
/* Lets go of a range of which little has been needed for a while. Returns when to ask again, or
 * infinity. */
double hold_relax(Hold *hold, Range needed, double now);

#endif
