#include "popdial/analysis/reach.h"

#include "popdial/analysis/dial.h"

/* A model's own notch gives way in a range that is narrower than this. */
enum { FEWEST_PRESSES = 10 };

/* Away from zero, to 1, 2 or 5 times a power of ten. */
static double round_outward(double value) {
    return value == 0 ? 0 : copysign(number_round_step(fmin(fabs(value), 1e300)), value);
}

static double round_inward(double value) {
    return number_round_step(fmax(value, 1e-300) / 2.4);
}

/* For a parameter of which nothing is known but its value. */
static Range around(double value) {
    double far = value == 0 ? 1 : round_outward(2 * fabs(value));
    return (Range){value > 0 ? 0 : -far, far};
}

static Range default_range(const Scenario *scenario, int dial) {
    double span = scenario->end - scenario->start;
    if (dial == DIAL_STEP)
        return (Range){fmax(round_inward(span / 2000), scenario->method->smallest_step),
                       round_outward(span / 5)};
    if (dial == DIAL_END)
        return (Range){scenario->start + round_inward(span / 10),
                       ceil(scenario->start + fmax(2 * span, fmin(10 * span, 100)))};
    if (dial == DIAL_START)
        return (Range){scenario->start - span, scenario->end - span / 10};
    const Param *param = dial_param(scenario, dial);
    if (param->slider.low == param->slider.high)
        return around(scenario->params[dial]);
    if (!(param->flags & PARAM_SIZED))
        return param->slider;
    double size = scenario_size(scenario) > 0 ? scenario_size(scenario) : 100;
    Range range = {round_outward(size * param->slider.low),
                   round_outward(size * param->slider.high)};
    if (param->flags & PARAM_LOG)
        range.low = round_inward(size * param->slider.low);
    return range;
}

/* A range that is given for the level is where a shift may take the baseline's start. */
static Range shift_range(const Scenario *scenario, int shift, Range range) {
    int leader = model_leader(scenario->model, shift);
    Range own = scenario_tuning(scenario, leader).slider;
    Range limits = dial_limits(scenario, shift);
    double first = dial_standing(scenario, leader, OFF, scenario->start) - scenario->params[shift];
    range = (Range){isnan(own.low) ? range.low : own.low - first,
                    isnan(own.high) ? range.high : own.high - first};
    return (Range){number_clamp(range.low, limits.low, 0),
                   number_clamp(range.high, 0, limits.high)};
}

static double notch_of(const Scenario *scenario, const Param *param) {
    return param->notch > 0 && param->flags & PARAM_SIZED
               ? number_round_step(param->notch * fmax(1, scenario_size(scenario)))
               : param->notch;
}

Reach reach_new(const Scenario *scenario, int dial) {
    const Param *param = dial_param(scenario, dial);
    Reach reach = {.range = default_range(scenario, dial),
                   .home = dial_get(scenario, dial),
                   .notch = notch_of(scenario, param),
                   .log = param->flags & PARAM_LOG,
                   .has_off = param->off && !(param->flags & PARAM_PATH)};
    reach.home = dial_standing(scenario, dial, reach.home, scenario->start);
    if (param->flags & PARAM_SHIFT)
        reach.range = shift_range(scenario, dial, reach.range);
    if (dial < DIAL_STEP) {
        Range own = scenario_tuning(scenario, dial).slider;
        Range range = {isnan(own.low) ? reach.range.low : own.low,
                       isnan(own.high) ? reach.range.high : own.high};
        if (!(range.low < range.high) && isnan(own.high))
            range.high = param_clamp(param, range.low + fmax(fabs(range.low), 1e-6));
        else if (!(range.low < range.high))
            range.low = param_clamp(param, range.high - fmax(fabs(range.high) / 2, 1e-6));
        reach.range = range;
        if (!isnan(own.low + own.high) && reach.notch > (range.high - range.low) / FEWEST_PRESSES)
            reach.notch = 0;
        if (!isnan(scenario_tuning(scenario, dial).notch))
            reach.notch = scenario_tuning(scenario, dial).notch;
        reach.log = reach.log && range.low > 0;
    }
    reach_include(&reach, param, reach.home);
    return reach;
}

void reach_include(Reach *reach, const Param *param, double value) {
    Range *range = &reach->range;
    if (!isfinite(value))
        return;
    /* A range far from zero, such as one of years, grows only as far as it must. */
    bool remote = !reach->log && range->low > range->high - range->low;
    if (value > range->high)
        range->high = remote || value < 0 ? value : param_clamp(param, round_outward(1.2 * value));
    if (value < range->low && reach->log)
        range->low = round_inward(value);
    else if (value < range->low)
        range->low = remote || value > 0 ? value : param_clamp(param, round_outward(1.2 * value));
    *range = (Range){fmin(range->low, value), fmax(range->high, value)};
}

double reach_value(const Reach *reach, double place) {
    Range range = reach->range;
    double value = reach->log ? exp((1 - place) * log(range.low) + place * log(range.high))
                              : (1 - place) * range.low + place * range.high;
    return number_clamp(value, range.low, range.high);
}
