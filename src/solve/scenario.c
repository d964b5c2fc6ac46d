#include "popdial/solve/scenario.h"

#include "popdial/base/text.h"
#include "popdial/model/formulas.h"
#include "popdial/solve/changes.h"

static const double LARGEST_TIME = 1e12;

Scenario scenario_new(const Model *model) {
    Scenario scenario = {
        .model = model,
        .method = method_find(model->method, model, &(Error){0}),
        .start = model->span.low,
        .end = model->span.high,
        .step = 1,
        .about = {.name = model->name, .title = model->title, .unit = "year"},
    };
    for (int i = 0; i < model->param_count; i++)
        scenario.params[i] = model->params[i].value;
    return scenario;
}

static bool check_span(const Scenario *scenario, Error *error) {
    double span = scenario->end - scenario->start;
    if (!(span > 0))
        return REFUSE(error, "the end (%s) must come after the start (%s)",
                      number_time(scenario->end).text, number_time(scenario->start).text);
    if (fmax(fabs(scenario->start), fabs(scenario->end)) > LARGEST_TIME)
        return REFUSE(error, "the start and end are limited to ±%g", LARGEST_TIME);
    Digits step = number_plain(scenario->step);
    if (!(scenario->step > 0))
        return REFUSE(error, "the step must be above 0, not %s", step.text);
    if (span / scenario->step > MAX_STEPS + 1e-3)
        return REFUSE(error, "a step of %s makes %s steps, and the limit is %s steps a run",
                      step.text, number_plain(span / scenario->step).text,
                      number_plain(MAX_STEPS).text);
    if (fmin(span, scenario->step) < fmax(1000 * scenario_rounding(scenario), 1e-12))
        return REFUSE(error, "the steps are too short to tell their times apart");
    if (scenario->step < scenario->method->smallest_step)
        return REFUSE(error,
                      "%s keeps a cohort for each step, so its step is limited to %s or more",
                      scenario->method->name, number_plain(scenario->method->smallest_step).text);
    return true;
}

bool scenario_check(const Scenario *scenario, Error *error) {
    const Model *model = scenario->model;
    if (model->age && !scenario->ages)
        return REFUSE(error, "the %s model needs a starting pyramid", model->name);
    if (model->age && !scenario_in_years(scenario))
        return REFUSE(error, "the %s model counts time in years", model->name);
    if (model->map && scenario->step != 1)
        return REFUSE(error,
                      "this model goes a whole generation at a time, so it has no step to set");
    if (model_has_delays(model) &&
        (scenario->end - scenario->start) / scenario->step * formulas_lag_count(model->formulas) >
            MAX_DELAYED_STEPS + 1e-3 &&
        scenario->step > 0)
        return REFUSE(error,
                      "with delays the limit is %s steps a run, divided by the number of lags",
                      number_plain(MAX_DELAYED_STEPS).text);
    if (scenario->method->order == 0 && !model->map && changes_have_ramp(scenario))
        return REFUSE(error, "a ramp has no closed form; choose another method, such as rk45");
    FOR_EACH (change, scenario->changes, scenario->change_count)
        if (change->every > 0 &&
            (fmin(change->last, scenario->end) - change->at > MAX_REPEATS * change->every ||
             change->every < 1000 * scenario_tolerance(scenario)))
            return REFUSE(error, "a change every %s is too frequent; the limit is %s times a run",
                          number_plain(change->every).text, number_plain(MAX_REPEATS).text);
    return check_span(scenario, error);
}

bool scenario_check_time(const Scenario *scenario, double time, Error *error) {
    if (time >= scenario->start && time <= scenario->end)
        return true;
    return REFUSE(error, "%s is outside the run, which goes from %s to %s", number_time(time).text,
                  number_time(scenario->start).text, number_time(scenario->end).text);
}

bool scenario_equal(const Scenario *a, const Scenario *b) {
    bool same = a->model == b->model && a->method == b->method && a->start == b->start &&
                a->end == b->end && a->step == b->step && a->change_count == b->change_count &&
                a->ages == b->ages && a->baseline == b->baseline && a->tuning == b->tuning &&
                a->added == b->added && a->added_count == b->added_count &&
                a->fitting.free == b->fitting.free && a->fitting.loss == b->fitting.loss &&
                a->fitting.covariance == b->fitting.covariance &&
                a->about.title == b->about.title && a->about.label == b->about.label;
    for (int i = 0; same && i < a->model->param_count; i++)
        same = a->params[i] == b->params[i];
    for (int i = 0; same && i < a->model->output_count; i++)
        same = a->observed[i] == b->observed[i];
    for (int i = 0; same && i < a->change_count; i++)
        same = changes_equal(&a->changes[i], &b->changes[i]);
    return same;
}

double scenario_size(const Scenario *scenario) {
    const Model *model = scenario->model;
    if (model->age)
        return ages_total(scenario->ages);
    double size = 0;
    for (int s = 0; s < (model_has_stages(model) ? model_state_count(model) : 1); s++)
        size += scenario->params[model->outputs[model->first_state + s].initial];
    return size;
}

bool scenario_in_years(const Scenario *scenario) {
    return text_same(scenario->about.unit, "year") || text_same(scenario->about.unit, "years");
}

bool scenario_has_param(const Scenario *scenario, int param) {
    unsigned flags = scenario->model->params[param].flags;
    return (!(flags & PARAM_LOCAL) || baseline_has_pattern(scenario->baseline)) &&
           !(flags & PARAM_PYRAMID && scenario->about.individuals);
}

const char *scenario_unit(const Scenario *scenario, int output) {
    const char *unit = scenario_output(scenario, output)->unit;
    const Series *observed = scenario->observed[output];
    if (!unit || !text_same(unit, "people"))
        return unit;
    if (scenario->about.counts)
        return scenario->about.counts;
    if (scenario->about.individuals)
        return "individuals";
    bool fractional = observed && observed->value[0] != floor(observed->value[0]);
    return fractional || !scenario_in_years(scenario) ? NULL : unit;
}

Tuning scenario_tuning(const Scenario *scenario, int param) {
    return scenario->tuning ? scenario->tuning[param] : (Tuning){{MISSING, MISSING},
                                                                 {MISSING, MISSING},
                                                                 MISSING,
                                                                 {MISSING, MISSING},
                                                                 MISSING,
                                                                 MISSING};
}

Range scenario_between(const Scenario *scenario, int param) {
    const Param *rule = &scenario->model->params[param];
    Tuning tuning = scenario_tuning(scenario, param);
    double shift = scenario->params[param] - tuning.anchor;
    shift = isfinite(shift) ? shift : 0;
    return (Range){param_clamp(rule, tuning.between.low + shift),
                   param_clamp(rule, tuning.between.high + shift)};
}

Series scenario_observed(const Scenario *scenario, int output) {
    const Series *all = scenario->observed[output];
    return all ? series_within(all, scenario->start, scenario->end) : (Series){0};
}
