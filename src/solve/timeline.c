/* The times of a scenario's steps. */
#include "popdial/solve/scenario.h"

#include <float.h>

double scenario_rounding(const Scenario *scenario) {
    return 4 * DBL_EPSILON * fmax(fabs(scenario->start), fabs(scenario->end));
}

double scenario_tolerance(const Scenario *scenario) {
    return 1e-9 * fmin(scenario->step, scenario->end - scenario->start) +
           scenario_rounding(scenario);
}

size_t scenario_steps(const Scenario *scenario) {
    double span = scenario->end - scenario->start - scenario_tolerance(scenario);
    return (size_t)fmax(1, ceil(span / scenario->step));
}

double scenario_time(const Scenario *scenario, size_t steps) {
    if (steps >= scenario_steps(scenario))
        return scenario->end;
    return scenario->start + (double)steps * scenario->step;
}
