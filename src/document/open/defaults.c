#include "defaults.h"

#include "load.h"

#include "popdial/solve/changes.h"
#include "popdial/solve/district.h"

/* No method picks its own steps for a delay, so they start out short. */
enum { DELAYED_STEPS = 2000 };
enum { PLAN_YEARS = 30 };

static bool is_given(const Document *document, int param) {
    return document->given.params >> param & 1;
}

static Range observed_span(const Scenario *scenario) {
    Range span = {UNBOUNDED, -UNBOUNDED};
    for (int i = 0; i < scenario->model->output_count; i++) {
        const Series *series = scenario->observed[i];
        if (series)
            span = (Range){fmin(span.low, series->time[0]),
                           fmax(span.high, series->time[series->count - 1])};
    }
    return span;
}

static void take_starting_values(Document *document) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    for (int i = model->first_state; model_is_state(model, i); i++) {
        int param = model->outputs[i].initial;
        if (scenario->observed[i] && !is_given(document, param))
            scenario->params[param] = param_clamp(
                &model->params[param], series_at(scenario->observed[i], scenario->start));
    }
}

void defaults_keep_length(Document *document, double length) {
    Scenario *scenario = &document->scenario;
    if (!document->given.end && scenario->end <= scenario->start)
        scenario->end = scenario->start + length;
}

void defaults_follow_baseline(Document *document) {
    Scenario *scenario = &document->scenario;
    const Baseline *baseline = scenario->baseline;
    for (int i = 0; baseline && i < scenario->model->param_count; i++)
        if (scenario->model->params[i].flags & PARAM_PATH && !is_given(document, i) &&
            (baseline->paths[i].count > 0 ||
             baseline->schedule_count + baseline->life_table_count > 0))
            scenario->params[i] = OFF;
}

void defaults_fill(Arena *arena, Document *document) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    Range data = observed_span(scenario);
    if (!document->given.start && data.low <= data.high)
        scenario->start = data.low;
    if (!document->given.end && data.high > scenario->start)
        scenario->end = data.high;
    defaults_keep_length(document, model->span.high - model->span.low);
    if (!document->given.step && document->origin == FROM_FILE && model->differential &&
        model_has_delays(model) && scenario->end > scenario->start)
        scenario->step = number_round_step((scenario->end - scenario->start) / DELAYED_STEPS);
    take_starting_values(document);
    defaults_free_params(document);
    if (document->origin == FROM_FILE)
        defaults_follow_baseline(document);
    if (model->age && !scenario->ages)
        example_lend_ages(arena, scenario);
}

/* A capacity that was never meant for these data is put a little above them. */
static void suit_capacity(Arena *arena, Document *document, double size) {
    Scenario *scenario = &document->scenario;
    int param = model_param_with(scenario->model, PARAM_CAPACITY);
    if (param == NOT_FOUND || is_given(document, param) || scenario->params[param] == OFF ||
        !(size > 0) || (scenario->params[param] >= size && document->origin == FROM_BUNDLE))
        return;
    scenario->params[param] = number_round_step(1.5 * size);
    if (scenario->tuning && document->origin == FROM_BUNDLE) {
        Tuning *tuning = arena_copy(arena, scenario->tuning, (size_t)scenario->model->param_count,
                                    sizeof *tuning);
        tuning[param] = scenario_tuning(&(Scenario){0}, param);
        scenario->tuning = tuning;
    }
}

void defaults_from_data(Arena *arena, Document *document) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    defaults_fill(arena, document);
    double size = 0;
    for (size_t i = 0; scenario->observed[0] && i < scenario->observed[0]->count; i++)
        size = fmax(size, scenario->observed[0]->value[i]);
    suit_capacity(arena, document, size);
    if (document->origin == FROM_BUNDLE)
        return;
    double span = scenario->end - scenario->start;
    if (!document->given.step && model->differential && span > 0 && (span < 4 || span > 2000))
        scenario->step = number_round_step(span / 200);
    /* With the closed form, a fit does not depend on the step, however fast the data grow. */
    if (!document->given.method && model_has_closed_form(model) && !changes_have_ramp(scenario))
        scenario->method = method_find("exact", model, &(Error){0});
}

void defaults_note_no_year(Arena *arena, Document *document) {
    NOTE(&document->notes, arena,
         "the file gives no year, so the run starts in %s (--start changes that)",
         number_time(document->scenario.start).text);
}

void defaults_from_ages(Arena *arena, Document *document, double time) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    double length = scenario->end - scenario->start;
    bool bare = document->origin == FROM_MODEL;
    if (bare && !document->given.start && !isnan(time)) {
        scenario->start = time;
        defaults_keep_length(document, length);
    }
    if (bare && !document->given.start && isnan(time) && model->age)
        defaults_note_no_year(arena, document);
    if (!model_is_state(model, 0))
        return;
    int param = model->outputs[0].initial;
    if (bare && !is_given(document, param)) {
        scenario->params[param] = ages_total(scenario->ages);
        suit_capacity(arena, document, scenario->params[param]);
    } else {
        NOTE(&document->notes, arena, "the pyramid is scaled to %s, which is %s",
             model->params[param].name, number_plain(scenario->params[param]).text);
    }
}

void defaults_mind_rates(Arena *arena, const Opening *opening, Document *document) {
    const Scenario *scenario = &document->scenario;
    if (document->origin != FROM_MODEL || opening->own_rates.count > 0 || !scenario->model->age ||
        scenario->baseline || document->given.params != 0)
        return;
    bool own_choice =
        opening->rates || (scenario->model != model_for_ages() && opening->name != opening->ages);
    if (opening->interactive && !own_choice) {
        if (opening->findings->lack == LACKS_NOTHING)
            opening->findings->lack = LACKS_RATES;
        return;
    }
    /* It comes first, since a screen may have room for no more. */
    Notes notes = {0};
    NOTE(&notes, arena,
         "births, deaths and migration are the model's defaults, not this place's: %s",
         opening->interactive && scenario->model == model_for_ages()
             ? "move the sliders, or take a country's with w"
             : "set your own, or take a country's with --wpp and --select");
    notes_extend(&notes, arena, &document->notes);
    document->notes = notes;
}

void defaults_free_params(Document *document) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    if (document->given.free)
        return;
    scenario->fitting.free = 0;
    for (int i = 0; i < model->param_count; i++)
        if (model->params[i].flags & PARAM_FITTED)
            scenario->fitting.free |= (uint64_t)1 << i;
    for (int i = model->first_state; model_is_state(model, i); i++)
        if (scenario->observed[i] && !is_given(document, model->outputs[i].initial))
            scenario->fitting.free |= (uint64_t)1 << model->outputs[i].initial;
}

void defaults_for_district(Arena *arena, const Opening *opening, Document *document) {
    Scenario *scenario = &document->scenario;
    const District *district = scenario->baseline->district;
    int local = model_param_with(scenario->model, PARAM_LOCAL);
    if (district && opening->prefers_best && !document->given.end && document->origin == FROM_MODEL)
        scenario->end = GROUP_YEARS * ceil((scenario->start + PLAN_YEARS) / GROUP_YEARS);
    if (!baseline_has_pattern(scenario->baseline))
        return;
    if (opening->prefers_best && !is_given(document, local))
        scenario->params[local] = USUAL_LOCAL;
    NOTE(&document->notes, arena,
         "its own gains and losses by age are from the censuses of %s and %s",
         number_time(district->censuses.low).text, number_time(district->censuses.high).text);
}
