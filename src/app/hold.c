#include "popdial/app/hold.h"

static const double FIRST_MARGIN = 0.03;
static const double GROWTH_MARGIN = 0.2;
static const double SQUASHED = 1.0 / 3;
static const double REST_SECONDS = 1;

Range hold_range(Hold *hold, Range needed) {
    bool fresh = !(hold->held.low < hold->held.high);
    bool below = fresh || needed.low < fmin(hold->held.low, hold->shown.low);
    bool above = fresh || needed.high > fmax(hold->held.high, hold->shown.high);
    if (!below && !above)
        return hold->held;
    Range range = needed;
    if (!fresh)
        range = (Range){fmin(needed.low, hold->held.low), fmax(needed.high, hold->held.high)};
    double margin = (range.high - range.low) * (fresh ? FIRST_MARGIN : GROWTH_MARGIN);
    if (below)
        range.low = range.low >= 0 ? fmax(0, range.low - margin) : range.low - margin;
    if (above)
        range.high += margin;
    hold->held = hold->shown = range;
    return range;
}

double hold_relax(Hold *hold, Range needed, double now) {
    if (needed.low != hold->needed.low || needed.high != hold->needed.high) {
        hold->needed = needed;
        hold->since = now;
    }
    if (!(needed.high - needed.low < SQUASHED * (hold->held.high - hold->held.low)))
        return UNBOUNDED;
    if (now < hold->since + REST_SECONDS)
        return hold->since + REST_SECONDS;
    *hold = (Hold){0};
    return UNBOUNDED;
}
