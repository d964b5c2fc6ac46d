#include "popdial/analysis/slider.h"

#include "popdial/analysis/dial.h"

#include <stdlib.h>

enum { LINEAR_STOPS = 100 };

/* The share of the track that ends at "off". */
static const double OFF_SHARE = 0.08;

/* Away from zero, to 1, 2 or 5 times a power of ten. */
static double round_outward(double value) {
    return value == 0 ? 0 : copysign(number_round_step(fmin(fabs(value), 1e300)), value);
}

static double round_inward(double value) {
    return number_round_step(fmax(value, 1e-300) / 2.4);
}

/* For a parameter of which nothing is known but its value. */
static Range around(double value) {
    double reach = value == 0 ? 1 : round_outward(2 * fabs(value));
    return (Range){value > 0 ? 0 : -reach, reach};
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

Slider slider_new(const Scenario *scenario, int dial) {
    const Param *param = dial_param(scenario, dial);
    Slider slider = {.range = default_range(scenario, dial),
                     .home = dial_get(scenario, dial),
                     .log = param->flags & PARAM_LOG,
                     .ladder = dial == DIAL_STEP,
                     .has_off = param->off && !(param->flags & PARAM_PATH)};
    slider.off_at_home = slider.home == OFF && !slider.has_off;
    slider.home = scenario_standing(scenario, dial, slider.home, scenario->start);
    if (dial < DIAL_STEP) {
        Range own = scenario_tuning(scenario, dial).slider;
        Range range = {isnan(own.low) ? slider.range.low : own.low,
                       isnan(own.high) ? slider.range.high : own.high};
        if (!(range.low < range.high) && isnan(own.high))
            range.high = param_clamp(param, range.low + fmax(fabs(range.low), 1e-6));
        else if (!(range.low < range.high))
            range.low = param_clamp(param, range.high - fmax(fabs(range.high) / 2, 1e-6));
        slider.range = range;
        slider.log = slider.log && range.low > 0;
    }
    slider_include(&slider, param, slider.home);
    return slider;
}

void slider_include(Slider *slider, const Param *param, double value) {
    Range *range = &slider->range;
    if (!isfinite(value))
        return;
    /* A range far from zero, such as one of years, grows only as far as it must. */
    bool remote = !slider->log && range->low > range->high - range->low;
    if (value > range->high)
        range->high = remote || value < 0 ? value : param_clamp(param, round_outward(1.2 * value));
    if (value < range->low && slider->log)
        range->low = round_inward(value);
    else if (value < range->low)
        range->low = remote || value > 0 ? value : param_clamp(param, round_outward(1.2 * value));
    *range = (Range){fmin(range->low, value), fmax(range->high, value)};
}

/* The distance between stops around `value`. */
static double spacing(const Slider *slider, double value) {
    if (!slider->log)
        return number_round_step(fmax(slider->range.high / 2 - slider->range.low / 2, 1e-300) /
                                 (0.7 * LINEAR_STOPS));
    double power = pow(10, floor(log10(value)));
    double lead = value / power;
    if (slider->ladder)
        return power * (lead < 3 ? 0.5 : lead < 5 ? 1 : 5);
    return power *
           (lead < 2   ? 0.1
            : lead < 5 ? 0.2
                       : 0.5) /
           (slider->range.high < 8 * slider->range.low ? 10 : 1);
}

static double next_stop(const Slider *slider, double value, int direction) {
    if (value == OFF)
        return direction < 0 ? slider->range.high : OFF;
    if (direction > 0 && value >= slider->range.high)
        return slider->has_off ? OFF : value;
    double gap = spacing(slider, value * (1 + direction * 1e-6));
    double index = direction > 0 ? floor(value / gap + 1e-6) + 1 : ceil(value / gap - 1e-6) - 1;
    double stop = number_clamp(number_tidy(index * gap), slider->range.low, slider->range.high);
    bool passes_home =
        direction * (slider->home - value) > 1e-6 * gap && direction * (stop - slider->home) > 0;
    return passes_home ? slider->home : stop;
}

double slider_move(const Slider *slider, double value, int count) {
    value = value == OFF && !slider->has_off ? slider->home : value;
    for (int i = 0; i < abs(count); i++)
        value = next_stop(slider, value, count > 0 ? 1 : -1);
    return slider->off_at_home && value == slider->home ? OFF : value;
}

double slider_place(const Slider *slider, double value) {
    Range range = slider->range;
    if (value == OFF && slider->has_off)
        return 1;
    value = value == OFF ? slider->home : value;
    double place = slider->log ? (log(value) - log(range.low)) / (log(range.high) - log(range.low))
                               : (value / 2 - range.low / 2) / (range.high / 2 - range.low / 2);
    return (isnan(place) ? 0 : number_clamp(place, 0, 1)) * (slider->has_off ? 1 - OFF_SHARE : 1);
}

double slider_value(const Slider *slider, double place) {
    Range range = slider->range;
    double value = slider->log ? exp((1 - place) * log(range.low) + place * log(range.high))
                               : (1 - place) * range.low + place * range.high;
    return number_clamp(value, range.low, range.high);
}

double slider_stop(const Slider *slider, double place) {
    if (slider->has_off && place > 1 - OFF_SHARE / 2)
        return OFF;
    double value = slider_value(slider, fmin(1, slider->has_off ? place / (1 - OFF_SHARE) : place));
    double gap = spacing(slider, value);
    return number_clamp(number_tidy(round(value / gap) * gap), slider->range.low,
                        slider->range.high);
}
