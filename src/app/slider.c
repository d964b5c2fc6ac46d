#include "popdial/app/slider.h"

#include <stdlib.h>

enum { LINEAR_STOPS = 100 };

/* The share of the track that ends at "off". */
static const double OFF_SHARE = 0.08;

static int add_others(const Scenario *scenario, bool twins, int *dials, int count) {
    const Model *model = scenario->model;
    for (int i = 0; i < model->param_count; i++)
        if (!(model->params[i].flags & (PARAM_HEADLINE | PARAM_NO_SLIDER)) &&
            twins == (model->params[i].twin_of != NULL) && scenario_has_param(scenario, i))
            dials[count++] = i;
    return count;
}

int slider_list(const Scenario *scenario, int dials[DIAL_COUNT]) {
    const Model *model = scenario->model;
    int count = 0;
    bool listed[MAX_PARAMS] = {0};
    int first = model_param_with(model, PARAM_FIRST);
    if (first != NOT_FOUND)
        listed[dials[count++] = first] = true;
    for (int i = 0; i < model->param_count; i++) {
        int leader = model_leader(model, i); /* which takes the place of its first twin */
        if (model->params[leader].flags & PARAM_HEADLINE && !listed[leader] &&
            scenario_has_param(scenario, leader))
            dials[count++] = leader;
        listed[leader] = true;
    }
    /* A projection on published rates is no lesson on step sizes. */
    bool step_last = model->age && model->age->standing;
    if (!model->map && !step_last)
        dials[count++] = DIAL_STEP;
    count = add_others(scenario, false, dials, count);
    if (step_last)
        dials[count++] = DIAL_STEP;
    dials[count++] = DIAL_END;
    return add_others(scenario, true, dials, count);
}

int slider_count_shown(const Scenario *scenario, int selected) {
    int dials[DIAL_COUNT];
    int count = slider_list(scenario, dials);
    int shown = count;
    for (; dials[shown - 1] != DIAL_END; shown--) {
        int dial = dials[shown - 1];
        double value = dial_get(scenario, dial_moved(scenario, dial, OUTSET));
        if (dial == selected ||
            (value != OFF &&
             value != dial_param(scenario, dial_moved(scenario, dial, OUTSET))->value))
            return count;
    }
    return shown;
}

Slider slider_new(const Scenario *scenario, int dial) {
    Reach reach = reach_new(scenario, dial);
    if (dial == DIAL_STEP)
        reach.range = (Range){
            ldexp(reach.home, (int)ceil(log2(reach.range.low) - log2(reach.home) - 1e-9)),
            ldexp(reach.home, (int)floor(log2(reach.range.high) - log2(reach.home) + 1e-9))};
    return (Slider){reach, reach.home, dial == DIAL_STEP};
}

/* The distance between stops around `value`. */
static double spacing(const Slider *slider, double value) {
    if (slider->reach.notch > 0)
        return slider->reach.notch;
    if (!slider->reach.log)
        return number_round_step(
            fmax(slider->reach.range.high / 2 - slider->reach.range.low / 2, 1e-300) /
            (0.7 * LINEAR_STOPS));
    double power = pow(10, floor(log10(value)));
    double lead = value / power;
    return power *
           (lead < 2   ? 0.1
            : lead < 5 ? 0.2
                       : 0.5) /
           (slider->reach.range.high < 8 * slider->reach.range.low ? 10 : 1);
}

/* Exactly half or double, or no move at all. */
static double next_rung(Range range, double value, int direction) {
    double rung = ldexp(value, direction);
    return (direction > 0 ? rung <= range.high : rung >= range.low) ? rung : value;
}

/* Whether two values are one stop, but for rounding. */
static bool slider_same_stop(const Slider *slider, double a, double b) {
    return a == b || (isfinite(a + b) && fabs(a - b) <= 1e-6 * spacing(slider, a));
}

static double next_round(const Slider *slider, double value, int direction) {
    double gap = spacing(slider, value * (1 + direction * 1e-6));
    double index = direction > 0 ? floor(value / gap + 1e-6) + 1 : ceil(value / gap - 1e-6) - 1;
    return number_clamp(number_tidy(index * gap), slider->reach.range.low,
                        slider->reach.range.high);
}

/* A round value so near the anchor is left out, since that press would hardly show. */
static bool crowds_anchor(const Slider *slider, double value) {
    Range range = slider->reach.range;
    return value > range.low && value < range.high && isfinite(slider->anchor) &&
           fabs(value - slider->anchor) < 0.45 * spacing(slider, slider->anchor);
}

static bool is_stop(const Slider *slider, double value) {
    if (value == OFF || value == slider->reach.range.low || value == slider->reach.range.high ||
        slider_same_stop(slider, value, slider->anchor))
        return true;
    double gap = spacing(slider, value);
    return slider_same_stop(slider, value, round(value / gap) * gap) &&
           !crowds_anchor(slider, value);
}

static double next_stop(const Slider *slider, double value, int direction) {
    if (slider->ladder)
        return next_rung(slider->reach.range, value, direction);
    if (value == OFF)
        return direction < 0 ? slider->reach.range.high : OFF;
    if (direction > 0 && value >= slider->reach.range.high)
        return slider->reach.has_off ? OFF : value;
    double stop = next_round(slider, value, direction);
    if (crowds_anchor(slider, stop))
        stop = next_round(slider, stop, direction);
    bool passes_anchor = direction * (slider->anchor - value) > 0 &&
                         !slider_same_stop(slider, value, slider->anchor) &&
                         direction * (stop - slider->anchor) > 0;
    return passes_anchor ? slider->anchor : stop;
}

double slider_move(Slider *slider, double value, int count) {
    if (!is_stop(slider, value))
        slider->anchor = value;
    for (int i = 0; i < abs(count); i++)
        value = next_stop(slider, value, count > 0 ? 1 : -1);
    return value;
}

double slider_place(const Slider *slider, double value) {
    Range range = slider->reach.range;
    if (value == OFF && slider->reach.has_off)
        return 1;
    double place = slider->reach.log
                       ? (log(value) - log(range.low)) / (log(range.high) - log(range.low))
                       : (value / 2 - range.low / 2) / (range.high / 2 - range.low / 2);
    return (isnan(place) ? 0 : number_clamp(place, 0, 1)) *
           (slider->reach.has_off ? 1 - OFF_SHARE : 1);
}

double slider_stop(const Slider *slider, double place) {
    if (slider->reach.has_off && place > 1 - OFF_SHARE / 2)
        return OFF;
    double value = reach_value(&slider->reach,
                               fmin(1, slider->reach.has_off ? place / (1 - OFF_SHARE) : place));
    if (slider->ladder)
        return ldexp(slider->reach.home, (int)lround(log2(value) - log2(slider->reach.home)));
    double gap = spacing(slider, value);
    return number_clamp(number_tidy(round(value / gap) * gap), slider->reach.range.low,
                        slider->reach.range.high);
}
