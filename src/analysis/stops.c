#include "popdial/analysis/run.h"
#include "popdial/solve/past.h"

enum { MOST_STOPS = 400, FEWEST_STOPS = 5 };

double stop_spacing(const Scenario *scenario) {
    double span = scenario->end - scenario->start;
    if (span < FEWEST_STOPS && !scenario->model->map)
        return number_round_step(span / 25);
    return fmax(1, number_round_step(span / MOST_STOPS));
}

double stop_after(const Scenario *scenario, double time, int count) {
    bool in_past = time < scenario->start || (time == scenario->start && count < 0);
    if (in_past && past_of(scenario))
        return number_clamp((count < 0 ? ceil(time) : round(time)) + count, past_earliest(scenario),
                            scenario->end);
    double spacing = stop_spacing(scenario);
    double place = time / spacing;
    double index = count > 0   ? floor(place + 1e-6) + count
                   : count < 0 ? ceil(place - 1e-6) + count
                               : round(place);
    double stop =
        number_clamp(number_tidy(index * spacing),
                     count < 0 && index * spacing < scenario->start - 1 ? past_earliest(scenario)
                                                                        : scenario->start,
                     scenario->end);
    stop = stop < scenario->start ? ceil(stop) : stop;
    if (count == 0 && fabs(scenario->end - time) <= fabs(stop - time))
        return scenario->end;
    if (count == 0 && fabs(scenario->start - time) <= fabs(stop - time))
        return scenario->start;
    return stop;
}
