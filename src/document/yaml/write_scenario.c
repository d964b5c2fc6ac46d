/* A document as a scenario file that needs nothing else. Numbers are written in full, so the file
 * opens to the same bits. */
#include "sections.h"
#include "write_baseline.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/fit.h"
#include "popdial/data/age_label.h"
#include "popdial/document/merge.h"
#include "popdial/report/describe.h"

static void add_value(Place place, const char *key, const Param *param, double value) {
    place_word(place, key, value == OFF ? param->off : number_exact(value).text);
}

static void add_param(Place place, const Scenario *scenario, int index) {
    const Param *param = &scenario->model->params[index];
    const char *name = param->name;
    Tuning tuning = scenario_tuning(scenario, index);
    const Definition *definition = scenario->model->definition;
    Declaration words = definition ? definition->params[index] : (Declaration){0};
    if (!words.label && !words.help && isnan(tuning.slider.low) && isnan(tuning.slider.high) &&
        isnan(tuning.bounds.low) && isnan(tuning.sd) && isnan(tuning.between.low) &&
        isnan(tuning.notch)) {
        /* A stage's starting number stands beside its name. */
        if (!(param->flags & PARAM_INITIAL && model_has_stages(scenario->model)))
            add_value(place, name, param, scenario->params[index]);
        return;
    }
    Place details = place_add(place, name, NODE_MAP, true);
    add_value(details, "value", param, scenario->params[index]);
    place_number(details, "min", tuning.slider.low);
    place_number(details, "max", tuning.slider.high);
    place_number(details, "notch", tuning.notch);
    place_pair(details, "bounds", tuning.bounds.low, tuning.bounds.high);
    Range between = scenario_between(scenario, index);
    place_number(details, "sd", tuning.sd);
    place_pair(details, "between", between.low, between.high);
    place_text(details, "label", words.label);
    place_text(details, "help", words.help);
}

static void add_changes(Place place, const Scenario *scenario) {
    const Model *model = scenario->model;
    Place list = place_add(place, "changes", NODE_LIST, false);
    for (const Change *change = scenario->changes;
         change < scenario->changes + scenario->change_count; change++) {
        bool sets = change->kind == CHANGE_SET;
        Place entry = place_add(list, NULL, NODE_MAP, true);
        place_number(entry, "at", change->at);
        place_number(entry, "until", change->until > change->at ? change->until : MISSING);
        Place effect = place_add(entry, sets ? "set" : "scale", NODE_MAP, true);
        if (sets)
            add_value(effect, model->params[change->target].name, &model->params[change->target],
                      change->value);
        else
            place_number(effect, model->outputs[change->target].name, change->value);
    }
}

/* For a pin, `base` is the file's scenario, and only the parameters that differ are written. */
static void add_settings(Place place, const Scenario *scenario, const Scenario *base) {
    place_word(place, "method", scenario->method->name);
    Place time = place_add(place, "time", NODE_MAP, true);
    place_number(time, "start", scenario->start);
    place_number(time, "end", scenario->end);
    place_number(time, "step", scenario->model->map ? MISSING : scenario->step);
    place_text(time, "unit", base ? NULL : scenario->about.unit);
    Place params = place_add(place, "parameters", NODE_MAP, base != NULL);
    for (int i = 0; i < scenario->model->param_count; i++) {
        unsigned flags = scenario->model->params[i].flags;
        bool unused = !base && param_is_unused(&scenario->model->params[i], scenario->params[i]) &&
                      isnan(scenario_tuning(scenario, i).slider.high);
        if (flags & PARAM_LINKED || unused)
            continue;
        if (!base)
            add_param(params, scenario, i);
        else if (scenario->params[i] != base->params[i])
            add_value(params, scenario->model->params[i].name, &scenario->model->params[i],
                      scenario->params[i]);
    }
    if (scenario->change_count > 0 || (base && base->change_count > 0))
        add_changes(place, scenario);
}

static void add_formulas(Place place, const char *key, const Equation *equations, int count) {
    Place formulas = count > 0 ? place_add(place, key, NODE_MAP, false) : place;
    for (int i = 0; i < count; i++)
        place_text(formulas, equations[i].name, equations[i].formula);
}

static void add_equations(Place place, const Definition *definition) {
    add_formulas(place, definition->gives == GIVES_NEXT ? "next" : "equations", definition->states,
                 definition->state_count);
    add_formulas(place, "define", definition->named, definition->named_count);
    if (!definition->counts_given)
        return;
    Place counts = place_add(place, "counts", NODE_LIST, true);
    for (int i = 0; i < definition->state_count; i++)
        if (definition->states[i].counted)
            place_text(counts, NULL, definition->states[i].name);
}

static void add_matrix(Place place, const Scenario *scenario) {
    const Model *model = scenario->model;
    int size = model_state_count(model);
    Place stages = place_add(place, "stages", NODE_MAP, false);
    for (const Output *stage = model->outputs + model->first_state;
         stage < model->outputs + model->first_state + size; stage++)
        place_number(stages, stage->name, scenario->params[stage->initial]);
    Place matrix = place_add(place, "matrix", NODE_LIST, false);
    for (int i = 0; i < size; i++) {
        Place row = place_add(matrix, NULL, NODE_LIST, true);
        for (int k = 0; k < size; k++)
            place_word(row, NULL, model->definition->entries[i * size + k].formula);
    }
}

static void add_fitting(Place place, const Scenario *scenario) {
    const Covariance *covariance = scenario->fitting.covariance;
    Place fit = place_add(place, "fit", NODE_MAP, !covariance);
    Place free = place_add(fit, "free", NODE_LIST, true);
    for (int i = 0; i < scenario->model->param_count; i++)
        if (scenario->fitting.free >> i & 1)
            place_word(free, NULL, scenario->model->params[i].name);
    place_word(fit, "loss", loss_name(scenario->fitting.loss));
    if (!covariance)
        return;
    Place rows = place_add(fit, "covariance", NODE_MAP, false);
    size_t count = (size_t)covariance->count;
    for (size_t i = 0; i < count; i++)
        place_list(rows, scenario->model->params[covariance->params[i]].name,
                   covariance->matrix + i * count, count);
}

static void add_observed(Place place, const Scenario *scenario) {
    Place observed = {0};
    place_text(place, "counted_in", scenario->about.counts);
    place_text(place, "observed_as", scenario->about.observed);
    for (int i = 0; i < scenario->model->output_count; i++) {
        if (scenario->observed[i] && !observed.node)
            observed = place_add(place, "observed", NODE_MAP, false);
        if (scenario->observed[i])
            place_series(observed, scenario->model->outputs[i].name, scenario->observed[i]);
    }
}

static void add_ages(Place place, const AgeTable *ages) {
    Place groups = place_add(place, "ages", NODE_MAP, false);
    for (const AgeGroup *group = ages->groups; group < ages->groups + ages->count; group++) {
        Digits label = age_label_format(group->from, group->to);
        if (ages->has_sexes)
            place_pair(groups, label.text, group->people[MALE], group->people[FEMALE]);
        else
            place_number(groups, label.text, group->people[MALE] + group->people[FEMALE]);
    }
}

static void add_head(Place top, const Scenario *scenario, const char *label) {
    place_text(top, "title", scenario->about.title);
    place_text(top, "label", label);
    place_text(top, "summary", scenario->about.summary);
    place_text(top, "source", scenario->about.source);
    place_text(top, "notes", scenario->about.notes);
    place_word(top, "model", scenario->model->name);
    if (model_has_stages(scenario->model))
        add_matrix(top, scenario);
    else if (scenario->model->definition)
        add_equations(top, scenario->model->definition);
    add_settings(top, scenario, NULL);
}

static void add_data(Place top, const Scenario *scenario) {
    add_observed(top, scenario);
    if (scenario->ages)
        add_ages(top, scenario->ages);
    if (scenario->baseline)
        write_baseline(top, scenario->model, scenario->baseline);
}

static void add_pins(Place place, const Document *document) {
    Place pins = {0};
    for (int i = 0; i < MAX_PINS; i++) {
        const Scenario *scenario = document->pins[i];
        if (!scenario)
            continue;
        pins = pins.node ? pins : place_add(place, "pins", NODE_LIST, false);
        Place pin = place_add(pins, NULL, NODE_MAP, false);
        place_word(pin, "name", (char[]){pin_letter(i), '\0'});
        place_text(pin, "label", scenario->about.label);
        if (merge_same_basis(scenario, &document->scenario)) {
            add_settings(pin, scenario, &document->scenario);
            continue;
        }
        Place own = place_add(pin, "scenario", NODE_MAP, false);
        add_head(own, scenario, NULL);
        add_fitting(own, scenario);
        add_data(own, scenario);
    }
}

static void add_age_ranges(Place place, const Scenario *scenario) {
    Place list =
        scenario->range_count > 0 ? place_add(place, "age_ranges", NODE_LIST, true) : place;
    for (int i = 0; i < scenario->range_count; i++)
        place_word(list, NULL, scenario->ranges[i].name);
}

static void add_shown(Place place, const Document *document) {
    const Look *look = &document->look;
    double cursor = look->cursor == document->scenario.end ? MISSING : look->cursor;
    bool usual = look->view == VIEW_CHART && look->output == 0 && isnan(cursor) && !look->bands &&
                 look->below == 0 && !look->picks_dial;
    if (!look->given || usual)
        return;
    Place shown = place_add(place, "shown", NODE_MAP, true);
    place_word(shown, "view", view_key(look->view));
    if (look->output > 0 && look->output < scenario_output_count(&document->scenario))
        place_text(shown, "outcome", scenario_output(&document->scenario, look->output)->name);
    if (look->picks_dial)
        place_text(shown, "slider", dial_param(&document->scenario, look->dial)->name);
    place_number(shown, "cursor", cursor);
    place_number(shown, "below", look->below == 0 ? MISSING : look->below);
    place_word(shown, "bands", look->bands ? "true" : "false");
}

void document_write(FILE *stream, const void *document) {
    const Scenario *scenario = &((const Document *)document)->scenario;
    Arena arena = {0};
    Node root = {.kind = NODE_MAP};
    Place top = {&arena, &root};
    place_number(top, "version", FORMAT_VERSION);
    add_head(top, scenario, scenario->about.label);
    add_pins(top, document);
    add_fitting(top, scenario);
    add_age_ranges(top, scenario);
    add_shown(top, document);
    add_data(top, scenario);
    node_write(stream, &root);
    arena_free(&arena);
}
