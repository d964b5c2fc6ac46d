/* A document as a scenario file that needs nothing else. Numbers are written in full, so the file
 * opens to the same bits. */
#include "sections.h"
#include "write_baseline.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/fit.h"
#include "popdial/data/age_label.h"
#include "popdial/document/lesson.h"
#include "popdial/document/merge.h"
#include "popdial/report/describe.h"

#include <string.h>

static void add_value(Branch branch, const char *key, const Param *param, double value) {
    branch_word(branch, key, value == OFF ? param->off : number_exact(value).text);
}

static void add_param(Branch branch, const Scenario *scenario, int index) {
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
            add_value(branch, name, param, scenario->params[index]);
        return;
    }
    Branch details = branch_add(branch, name, NODE_MAP, true);
    add_value(details, "value", param, scenario->params[index]);
    branch_number(details, "min", tuning.slider.low);
    branch_number(details, "max", tuning.slider.high);
    branch_number(details, "notch", tuning.notch);
    branch_pair(details, "bounds", tuning.bounds.low, tuning.bounds.high);
    Range between = scenario_between(scenario, index);
    branch_number(details, "sd", tuning.sd);
    branch_pair(details, "between", between.low, between.high);
    branch_text(details, "label", words.label);
    branch_text(details, "help", words.help);
}

static void add_changes(Branch branch, const Scenario *scenario) {
    const Model *model = scenario->model;
    Branch list = branch_add(branch, "changes", NODE_LIST, false);
    for (const Change *change = scenario->changes;
         change < scenario->changes + scenario->change_count; change++) {
        bool sets = change->kind == CHANGE_SET;
        Branch entry = branch_add(list, NULL, NODE_MAP, true);
        branch_number(entry, "at", change->at);
        branch_number(entry, "every", change->every > 0 ? change->every : MISSING);
        branch_number(entry, "until",
                      change->every > 0 && isfinite(change->last) ? change->last
                      : change->until > change->at                ? change->until
                                                                  : MISSING);
        Branch effect = branch_add(entry,
                                   sets                         ? "set"
                                   : change->kind == CHANGE_ADD ? "add"
                                                                : "scale",
                                   NODE_MAP, true);
        if (sets)
            add_value(effect, model->params[change->target].name, &model->params[change->target],
                      change->value);
        else
            branch_number(effect, model->outputs[change->target].name, change->value);
    }
}

/* For a pin, `base` is the file's scenario, and only the parameters that differ are written. */
static void add_settings(Branch branch, const Scenario *scenario, const Scenario *base) {
    branch_word(branch, "method", scenario->method->name);
    Branch time = branch_add(branch, "time", NODE_MAP, true);
    branch_number(time, "start", scenario->start);
    branch_number(time, "end", scenario->end);
    branch_number(time, "step", scenario->model->map ? MISSING : scenario->step);
    branch_text(time, "unit", base ? NULL : scenario->about.unit);
    Branch params = branch_add(branch, "parameters", NODE_MAP, base != NULL);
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
        add_changes(branch, scenario);
}

static void add_formulas(Branch branch, const char *key, const Equation *equations, int count) {
    Branch formulas = count > 0 ? branch_add(branch, key, NODE_MAP, false) : branch;
    for (int i = 0; i < count; i++)
        branch_text(formulas, equations[i].name, equations[i].formula);
}

static void add_equations(Branch branch, const Definition *definition) {
    add_formulas(branch, definition->gives == GIVES_NEXT ? "next" : "equations", definition->states,
                 definition->state_count);
    add_formulas(branch, "define", definition->named, definition->named_count);
    if (!definition->counts_given)
        return;
    Branch counts = branch_add(branch, "counts", NODE_LIST, true);
    for (int i = 0; i < definition->state_count; i++)
        if (definition->states[i].counted)
            branch_text(counts, NULL, definition->states[i].name);
}

static void add_matrix(Branch branch, const Scenario *scenario) {
    const Model *model = scenario->model;
    int size = model_state_count(model);
    Branch stages = branch_add(branch, "stages", NODE_MAP, false);
    for (const Output *stage = model->outputs + model->first_state;
         stage < model->outputs + model->first_state + size; stage++)
        branch_number(stages, stage->name, scenario->params[stage->initial]);
    Branch matrix = branch_add(branch, "matrix", NODE_LIST, false);
    for (int i = 0; i < size; i++) {
        Branch row = branch_add(matrix, NULL, NODE_LIST, true);
        for (int k = 0; k < size; k++)
            branch_word(row, NULL, model->definition->entries[i * size + k].formula);
    }
}

static void add_fitting(Branch branch, const Scenario *scenario) {
    const Covariance *covariance = scenario->fitting.covariance;
    Branch fit = branch_add(branch, "fit", NODE_MAP, !covariance);
    Branch free = branch_add(fit, "free", NODE_LIST, true);
    for (int i = 0; i < scenario->model->param_count; i++)
        if (scenario->fitting.free >> i & 1)
            branch_word(free, NULL, scenario->model->params[i].name);
    branch_word(fit, "loss", loss_name(scenario->fitting.loss));
    if (!covariance)
        return;
    Branch rows = branch_add(fit, "covariance", NODE_MAP, false);
    size_t count = (size_t)covariance->count;
    for (size_t i = 0; i < count; i++)
        branch_list(rows, scenario->model->params[covariance->params[i]].name,
                    covariance->matrix + i * count, count);
}

static void add_observed(Branch branch, const Scenario *scenario) {
    Branch observed = {0};
    branch_text(branch, "counted_in", scenario->about.counts);
    if (scenario->about.individuals)
        branch_word(branch, "individuals", "true");
    branch_text(branch, "observed_as", scenario->about.observed);
    for (int i = 0; i < scenario->model->output_count; i++) {
        if (scenario->observed[i] && !observed.node)
            observed = branch_add(branch, "observed", NODE_MAP, false);
        if (scenario->observed[i])
            branch_series(observed, scenario->model->outputs[i].name, scenario->observed[i]);
    }
}

static void add_ages(Branch branch, const AgeTable *ages) {
    Branch groups = branch_add(branch, "ages", NODE_MAP, false);
    for (const AgeGroup *group = ages->groups; group < ages->groups + ages->count; group++) {
        Digits label = age_label_format(group->from, group->to);
        if (ages->has_sexes)
            branch_pair(groups, label.text, group->people[MALE], group->people[FEMALE]);
        else
            branch_number(groups, label.text, group->people[MALE] + group->people[FEMALE]);
    }
}

static void add_head(Branch top, const Scenario *scenario, const char *label) {
    branch_text(top, "title", scenario->about.title);
    branch_text(top, "label", label);
    branch_text(top, "summary", scenario->about.summary);
    branch_text(top, "source", scenario->about.source);
    branch_text(top, "notes", scenario->about.notes);
    branch_word(top, "model", scenario->model->name);
    if (model_has_stages(scenario->model))
        add_matrix(top, scenario);
    else if (scenario->model->definition)
        add_equations(top, scenario->model->definition);
    add_settings(top, scenario, NULL);
}

static void add_data(Branch top, const Scenario *scenario) {
    add_observed(top, scenario);
    if (scenario->ages)
        add_ages(top, scenario->ages);
    if (scenario->ages && scenario->ages->earlier) {
        Branch earlier = branch_add(top, "earlier_ages", NODE_MAP, false);
        branch_number(earlier, "years_before", scenario->ages->years_since);
        add_ages(earlier, scenario->ages->earlier);
    }
    if (scenario->baseline)
        write_baseline(top, scenario->model, scenario->baseline);
}

static Branch add_inner_scenario(Branch branch, const Scenario *scenario, const char *label) {
    Branch own = branch_add(branch, "scenario", NODE_MAP, false);
    add_head(own, scenario, label);
    add_fitting(own, scenario);
    add_data(own, scenario);
    return own;
}

static void add_pins(Branch branch, const Document *document) {
    Branch pins = {0};
    for (int i = 0; i < MAX_PINS; i++) {
        const Scenario *scenario = document->pins[i];
        if (!scenario)
            continue;
        pins = pins.node ? pins : branch_add(branch, "pins", NODE_LIST, false);
        Branch pin = branch_add(pins, NULL, NODE_MAP, false);
        branch_word(pin, "name", (char[]){pin_letter(i), '\0'});
        branch_text(pin, "label", scenario->about.label);
        if (merge_same_basis(scenario, &document->scenario)) {
            add_settings(pin, scenario, &document->scenario);
            continue;
        }
        add_inner_scenario(pin, scenario, NULL);
    }
}

static void add_age_ranges(Branch branch, const Scenario *scenario) {
    Branch list = {0};
    FOR_EACH (output, scenario->added, scenario->added_count) {
        if (output->extreme)
            continue;
        list = list.node ? list : branch_add(branch, "age_ranges", NODE_LIST, true);
        branch_word(list, NULL, output->name);
    }
}

static void add_shown(Branch branch, const Document *document) {
    const Look *look = &document->look;
    double cursor = look->cursor == document->scenario.end ? MISSING : look->cursor;
    bool usual = look->view == VIEW_CHART && look->output == 0 && isnan(cursor) && !look->bands &&
                 look->below == 0 && !look->picks_dial;
    if (!look->given || usual)
        return;
    Branch shown = branch_add(branch, "shown", NODE_MAP, true);
    branch_word(shown, "view", view_key(look->view));
    if (look->output > 0 && look->output < scenario_output_count(&document->scenario))
        branch_text(shown, "outcome", scenario_output(&document->scenario, look->output)->name);
    if (look->picks_dial)
        branch_text(shown, "slider", dial_param(&document->scenario, look->dial)->name);
    branch_number(shown, "cursor", cursor);
    branch_number(shown, "below", look->below == 0 ? MISSING : look->below);
    branch_word(shown, "bands", look->bands ? "true" : "false");
}

static void add_step(Branch entry, const LessonStep *step, const Document *before,
                     bool had_slider) {
    const Scenario *scenario = &step->document.scenario;
    /* Only starting afresh lets go of a slider. */
    bool follows = merge_same_but_for_settings(scenario, &before->scenario) &&
                   !(had_slider && step->dial == NOT_FOUND);
    branch_text(entry, "text", step->text);
    branch_text(entry, "guess", step->guess);
    branch_word(entry, "view", view_key(step->view));
    branch_text(entry, "outcome", scenario_output(scenario, step->outcome.output)->name);
    branch_number(entry, "cursor",
                  step->outcome.time == scenario->end ? MISSING : step->outcome.time);
    branch_text(entry, "slider",
                step->dial == NOT_FOUND ? NULL : dial_param(scenario, step->dial)->name);
    branch_text(entry, "zoom", step->zoomed ? "pyramid" : NULL);
    branch_text(entry, "bands", step->bands ? "true" : NULL);
    branch_number(entry, "below", step->below == 0 ? MISSING : step->below);
    if (follows && !merge_same_pin(scenario, &before->scenario))
        add_settings(entry, scenario, &before->scenario);
    if (!follows || memcmp(step->document.pins, before->pins, sizeof before->pins) != 0)
        add_pins(entry, &step->document);
    if (follows && document_pin_count(&step->document) == 0 && document_pin_count(before) > 0)
        branch_add(entry, "pins", NODE_LIST, true);
    if (!follows)
        add_age_ranges(add_inner_scenario(entry, scenario, scenario->about.label), scenario);
}

/* Each step has what differs from the one before. */
static void add_lesson(Branch top, const Document *document) {
    Branch list = branch_add(top, "lesson", NODE_LIST, false);
    const Document *before = document;
    FOR_EACH (step, document->lesson->steps, document->lesson->count) {
        add_step(branch_add(list, NULL, NODE_MAP, false), step, before,
                 before != document && step[-1].dial != NOT_FOUND);
        before = &step->document;
    }
}

void document_write(FILE *stream, const void *document) {
    const Scenario *scenario = &((const Document *)document)->scenario;
    Arena arena = {0};
    Node root = {.kind = NODE_MAP};
    Branch top = {&arena, &root};
    branch_number(top, "version", FORMAT_VERSION);
    const Lesson *lesson = ((const Document *)document)->lesson;
    branch_text(top, "lesson_title", lesson ? lesson->title : NULL);
    add_head(top, scenario, scenario->about.label);
    add_pins(top, document);
    add_fitting(top, scenario);
    add_age_ranges(top, scenario);
    add_shown(top, document);
    if (((const Document *)document)->kept)
        write_other_areas(top, document);
    if (lesson)
        add_lesson(top, document);
    add_data(top, scenario);
    node_write(stream, &root);
    arena_free(&arena);
}
