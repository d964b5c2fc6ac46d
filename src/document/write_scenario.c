/* A document as a scenario file that needs nothing else. Numbers are written in full, so the file
 * opens to the same bits. */
#include "sections.h"

#include "popdial/analysis/fit.h"
#include "popdial/data/age_label.h"
#include "popdial/document/merge.h"
#include "popdial/report/describe.h"

/* Where the next entries go. */
typedef struct {
    Arena *arena;
    Node *node;
} Place;

static Place add(Place place, const char *key, NodeKind kind, bool on_one_line) {
    Node *node = node_add(place.arena, place.node, key ? arena_text(place.arena, key) : NULL, kind);
    node->inline_style = on_one_line;
    return (Place){place.arena, node};
}

static void add_word(Place place, const char *key, const char *word) {
    add(place, key, NODE_TEXT, true).node->text = arena_text(place.arena, word);
}

static void add_text(Place place, const char *key, const char *text) {
    if (text)
        add(place, key, NODE_TEXT, false).node->text = text;
}

static void add_number(Place place, const char *key, double value) {
    if (!isnan(value))
        add_word(place, key, number_exact(value).text);
}

static void add_value(Place place, const char *key, const Param *param, double value) {
    add_word(place, key, value == OFF ? param->off : number_exact(value).text);
}

static void add_pair(Place place, const char *key, double first, double second) {
    if (isnan(first))
        return;
    Place pair = add(place, key, NODE_LIST, true);
    add_number(pair, NULL, first);
    add_number(pair, NULL, second);
}

static void add_rates(Place place, const char *key, const double *rates, size_t count) {
    Place list = add(place, key, NODE_LIST, true);
    for (size_t i = 0; i < count; i++)
        add_number(list, NULL, rates[i]);
}

static void add_series(Place place, const char *key, const Series *series) {
    Place points = add(place, key, NODE_MAP, true);
    for (size_t i = 0; i < series->count;) {
        Digits time = number_exact(series->time[i]);
        Series there = series_within(series, series->time[i], series->time[i]);
        if (there.count > 1)
            add_rates(points, time.text, there.value, there.count);
        else
            add_number(points, time.text, series->value[i]);
        i += there.count > 1 ? there.count : 1;
    }
}

static void add_param(Place place, const Scenario *scenario, int index) {
    const Param *param = &scenario->model->params[index];
    const char *name = param->name;
    Tuning tuning = scenario_tuning(scenario, index);
    const Definition *definition = scenario->model->definition;
    Declaration words = definition ? definition->params[index] : (Declaration){0};
    if (!words.label && !words.help && isnan(tuning.slider.low) && isnan(tuning.slider.high) &&
        isnan(tuning.bounds.low) && isnan(tuning.sd) && isnan(tuning.between.low)) {
        add_value(place, name, param, scenario->params[index]);
        return;
    }
    Place details = add(place, name, NODE_MAP, true);
    add_value(details, "value", param, scenario->params[index]);
    add_number(details, "min", tuning.slider.low);
    add_number(details, "max", tuning.slider.high);
    add_pair(details, "bounds", tuning.bounds.low, tuning.bounds.high);
    Range between = scenario_between(scenario, index);
    add_number(details, "sd", tuning.sd);
    add_pair(details, "between", between.low, between.high);
    add_text(details, "label", words.label);
    add_text(details, "help", words.help);
}

static void add_changes(Place place, const Scenario *scenario) {
    const Model *model = scenario->model;
    Place list = add(place, "changes", NODE_LIST, false);
    for (const Change *change = scenario->changes;
         change < scenario->changes + scenario->change_count; change++) {
        bool sets = change->kind == CHANGE_SET;
        Place entry = add(list, NULL, NODE_MAP, true);
        add_number(entry, "at", change->at);
        add_number(entry, "until", change->until > change->at ? change->until : MISSING);
        Place effect = add(entry, sets ? "set" : "scale", NODE_MAP, true);
        if (sets)
            add_value(effect, model->params[change->target].name, &model->params[change->target],
                      change->value);
        else
            add_number(effect, model->outputs[change->target].name, change->value);
    }
}

/* For a pin, `base` is the file's scenario, and only the parameters that differ are written. */
static void add_settings(Place place, const Scenario *scenario, const Scenario *base) {
    add_word(place, "method", scenario->method->name);
    Place time = add(place, "time", NODE_MAP, true);
    add_number(time, "start", scenario->start);
    add_number(time, "end", scenario->end);
    add_number(time, "step", scenario->step);
    add_text(time, "unit", base ? NULL : scenario->about.unit);
    Place params = add(place, "parameters", NODE_MAP, base != NULL);
    for (int i = 0; i < scenario->model->param_count; i++) {
        unsigned flags = scenario->model->params[i].flags;
        bool unused = !base && param_is_unused(&scenario->model->params[i], scenario->params[i]);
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

static void add_equations(Place place, const Definition *definition) {
    const Equation *end = definition->equations + definition->equation_count;
    Place equations = add(place, "equations", NODE_MAP, false);
    for (const Equation *equation = definition->equations; equation < end; equation++)
        add_text(equations, equation->name, equation->formula);
    if (!definition->counts_given)
        return;
    Place counts = add(place, "counts", NODE_LIST, true);
    for (const Equation *equation = definition->equations; equation < end; equation++)
        if (equation->counted)
            add_text(counts, NULL, equation->name);
}

static void add_fitting(Place place, const Scenario *scenario) {
    const Covariance *covariance = scenario->fitting.covariance;
    Place fit = add(place, "fit", NODE_MAP, !covariance);
    Place free = add(fit, "free", NODE_LIST, true);
    for (int i = 0; i < scenario->model->param_count; i++)
        if (scenario->fitting.free >> i & 1)
            add_word(free, NULL, scenario->model->params[i].name);
    add_word(fit, "loss", loss_name(scenario->fitting.loss));
    if (!covariance)
        return;
    Place rows = add(fit, "covariance", NODE_MAP, false);
    size_t count = (size_t)covariance->count;
    for (size_t i = 0; i < count; i++)
        add_rates(rows, scenario->model->params[covariance->params[i]].name,
                  covariance->matrix + i * count, count);
}

static void add_observed(Place place, const Scenario *scenario) {
    Place observed = {0};
    add_text(place, "counted_in", scenario->about.counts);
    add_text(place, "observed_as", scenario->about.observed);
    for (int i = 0; i < scenario->model->output_count; i++) {
        if (scenario->observed[i] && !observed.node)
            observed = add(place, "observed", NODE_MAP, false);
        if (scenario->observed[i])
            add_series(observed, scenario->model->outputs[i].name, scenario->observed[i]);
    }
}

static void add_ages(Place place, const AgeTable *ages) {
    Place groups = add(place, "ages", NODE_MAP, false);
    for (const AgeGroup *group = ages->groups; group < ages->groups + ages->count; group++) {
        Digits label = age_label_format(group->from, group->to);
        if (ages->has_sexes)
            add_pair(groups, label.text, group->people[MALE], group->people[FEMALE]);
        else
            add_number(groups, label.text, group->people[MALE] + group->people[FEMALE]);
    }
}

static void add_baseline(Place place, const Model *model, const Baseline *baseline) {
    Place paths = add(place, "baseline", NODE_MAP, false);
    for (int i = 0; i < MOST_PATHS; i++)
        if (baseline->paths[i].count > 0)
            add_series(paths, model->params[i].name, &baseline->paths[i]);
    if (baseline->schedule_count == 0)
        return;
    Place list = add(place, "schedules", NODE_LIST, false);
    for (size_t i = 0; i < baseline->schedule_count; i++) {
        const Schedule *schedule = &baseline->schedules[i];
        Place entry = add(list, NULL, NODE_MAP, false);
        add_number(entry, "at", schedule->time);
        add_number(entry, "sex_ratio", schedule->sex_ratio);
        add_rates(entry, "fertility", schedule->fertility, FERTILITY_GROUPS);
        add_rates(entry, "male", schedule->mortality[MALE], MORTALITY_GROUPS);
        add_rates(entry, "female", schedule->mortality[FEMALE], MORTALITY_GROUPS);
    }
}

static void add_head(Place top, const Scenario *scenario, const char *label) {
    add_text(top, "title", scenario->about.title);
    add_text(top, "label", label);
    add_text(top, "summary", scenario->about.summary);
    add_text(top, "source", scenario->about.source);
    add_text(top, "notes", scenario->about.notes);
    add_word(top, "model", scenario->model->name);
    if (scenario->model->definition)
        add_equations(top, scenario->model->definition);
    add_settings(top, scenario, NULL);
}

static void add_data(Place top, const Scenario *scenario) {
    add_observed(top, scenario);
    if (scenario->ages)
        add_ages(top, scenario->ages);
    if (scenario->baseline)
        add_baseline(top, scenario->model, scenario->baseline);
}

static void add_pins(Place place, const Document *document) {
    Place pins = {0};
    for (int i = 0; i < MAX_PINS; i++) {
        const Scenario *scenario = document->pins[i];
        if (!scenario)
            continue;
        pins = pins.node ? pins : add(place, "pins", NODE_LIST, false);
        Place pin = add(pins, NULL, NODE_MAP, false);
        add_word(pin, "name", (char[]){pin_letter(i), '\0'});
        add_text(pin, "label", scenario->about.label);
        if (merge_same_basis(scenario, &document->scenario)) {
            add_settings(pin, scenario, &document->scenario);
            continue;
        }
        Place own = add(pin, "scenario", NODE_MAP, false);
        add_head(own, scenario, NULL);
        add_fitting(own, scenario);
        add_data(own, scenario);
    }
}

static void add_age_ranges(Place place, const Scenario *scenario) {
    Place list = scenario->range_count > 0 ? add(place, "age_ranges", NODE_LIST, true) : place;
    for (int i = 0; i < scenario->range_count; i++)
        add_word(list, NULL, scenario->ranges[i].name);
}

static void add_shown(Place place, const Document *document) {
    const Look *look = &document->look;
    double cursor = look->cursor == document->scenario.end ? MISSING : look->cursor;
    bool usual = look->view == VIEW_CHART && look->output == 0 && isnan(cursor) && !look->bands;
    if (!look->given || usual)
        return;
    Place shown = add(place, "shown", NODE_MAP, true);
    add_word(shown, "view", view_key(look->view));
    if (look->output > 0 && look->output < scenario_output_count(&document->scenario))
        add_text(shown, "outcome", scenario_output(&document->scenario, look->output)->name);
    add_number(shown, "cursor", cursor);
    add_word(shown, "bands", look->bands ? "true" : "false");
}

void document_write(FILE *stream, const void *document) {
    const Scenario *scenario = &((const Document *)document)->scenario;
    Arena arena = {0};
    Node root = {.kind = NODE_MAP};
    Place top = {&arena, &root};
    add_number(top, "version", FORMAT_VERSION);
    add_head(top, scenario, scenario->about.label);
    add_pins(top, document);
    add_fitting(top, scenario);
    add_age_ranges(top, scenario);
    add_shown(top, document);
    add_data(top, scenario);
    node_write(stream, &root);
    arena_free(&arena);
}
