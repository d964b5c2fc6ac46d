#include "popdial/analysis/run.h"

enum { MOST_STOPS = 400, FEWEST_STOPS = 5 };

double stop_spacing(const Scenario *scenario) {
    double span = scenario->end - scenario->start;
    if (span < FEWEST_STOPS)
        return number_round_step(span / 25);
    return fmax(1, number_round_step(span / MOST_STOPS));
}

double stop_after(const Scenario *scenario, double time, int count) {
    double spacing = stop_spacing(scenario);
    double place = time / spacing;
    double index = count > 0   ? floor(place + 1e-6) + count
                   : count < 0 ? ceil(place - 1e-6) + count
                               : round(place);
    double stop = number_clamp(number_tidy(index * spacing), scenario->start, scenario->end);
    if (count == 0 && fabs(scenario->end - time) <= fabs(stop - time))
        return scenario->end;
    if (count == 0 && fabs(scenario->start - time) <= fabs(stop - time))
        return scenario->start;
    return stop;
}
