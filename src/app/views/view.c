#include "popdial/app/view.h"

#include "fill.h"

#include "popdial/analysis/run.h"
#include "popdial/solve/implied.h"

typedef struct {
    const char *name, *help;
    bool (*applies)(const Tab *tab); /* optional */
    void (*fill)(const ViewSource *source, Content *content);
    int key; /* those with the same key are one view; the ranking of models has its own action */
    Topic topic;
    bool below; /* it is the table that goes with the others */
} Panel;

static bool is_observed(const Tab *tab) {
    return scenario_observed(tab_scenario(tab), tab->outcome.output).count > 0;
}

static const Model *model_of(const Tab *tab) {
    return tab_scenario(tab)->model;
}

static bool has_stages(const Tab *tab) {
    return model_has_stages(model_of(tab));
}

static bool is_random(const Tab *tab) {
    return model_is_random(model_of(tab));
}

static bool has_risk(const Tab *tab) {
    return is_random(tab) || risk_is_from_counts(tab_scenario(tab), tab->outcome.output);
}

static bool has_methods(const Tab *tab) {
    return !model_of(tab)->map;
}

static bool has_working(const Tab *tab) {
    return working_suits(model_of(tab));
}

static bool has_two_states(const Tab *tab) {
    return model_state_count(model_of(tab)) > 1 && !has_stages(tab);
}

static bool has_growth_curve(const Tab *tab) {
    return model_of(tab)->differential && model_state_count(model_of(tab)) == 1;
}

static bool has_own_law(const Tab *tab) {
    return model_of(tab)->definition && !has_stages(tab) && !is_random(tab);
}

static bool has_cobweb(const Tab *tab) {
    return model_of(tab)->map && has_own_law(tab) && model_state_count(model_of(tab)) == 1;
}

static bool has_ages(const Tab *tab) {
    return tab_scenario(tab)->model->age != NULL;
}

static bool has_pattern(const Tab *tab) {
    return baseline_has_pattern(tab_scenario(tab)->baseline);
}

static bool has_pins(const Tab *tab) {
    return document_pin_count(tab_document(tab)) > 0;
}

// clang-format off
static const Panel PANELS[VIEW_COUNT] = {
    [VIEW_CHART] = {.key = '1', .name = "chart", .fill = fill_chart,
                    .help = "the output over time"},
    [VIEW_PATTERN] = {.key = '2', .name = "own pattern", .fill = fill_pattern, .applies = has_pattern,
        .help = "the ages that it gained and lost; the causes of growth"},
    [VIEW_CAUSES] = {.key = '2', .name = "causes", .fill = fill_causes, .topic = TOPIC_CAUSES,
                     .applies = has_ages, .help = "what momentum, births, deaths and migrants add"},
    [VIEW_STAGES] = {.key = '2', .name = "stages", .fill = fill_stages, .applies = has_stages,
                     .help = "each stage's share, against its stable share"},
    [VIEW_PHASE] = {.key = '2', .name = "phase plane", .fill = fill_phase,
                    .applies = has_two_states, .help = "one state against the next; equilibria"},
    [VIEW_GROWTH] = {.key = '2', .name = "growth curve", .fill = fill_curve,
                     .applies = has_growth_curve, .help = "growth against size; equilibria"},
    [VIEW_COBWEB] = {.key = '2', .name = "cobweb", .fill = fill_curve, .applies = has_cobweb,
                     .help = "each generation against the last; equilibria"},
    [VIEW_EQUILIBRIA] = {.key = '2', .name = "equilibria", .fill = fill_equilibria,
                         .applies = has_own_law, .below = true},
    [VIEW_RISK] = {.key = '3', .name = "risk", .fill = fill_risk, .topic = TOPIC_RISK,
                   .applies = has_risk, .help = "the chance of falling to a level; X sets it"},
    [VIEW_RESIDUALS] = {.key = '4', .name = "residuals", .fill = fill_residuals,
                        .applies = is_observed, .help = "how far the model is from each figure"},
    [VIEW_ERRORS] = {.key = '4', .name = "errors", .fill = fill_errors, .applies = is_observed,
                     .below = true},
    [VIEW_LONG_RUN] = {.key = '5', .name = "long run", .fill = fill_long_run,
                       .topic = TOPIC_LONG_RUN, .applies = has_own_law,
                       .help = "where it settles, across the selected slider's range"},
    [VIEW_SWEEP] = {.key = '5', .name = "sweep", .fill = fill_sweep, .topic = TOPIC_SWEEP,
                    .help = "the result across the selected slider's range"},
    [VIEW_MAP] = {.key = '6', .name = "map", .fill = fill_map, .topic = TOPIC_LATTICE,
                  .help = "the result over two sliders; g draws a goal"},
    [VIEW_METHODS] = {.key = '7', .name = "methods", .fill = fill_methods, .topic = TOPIC_METHODS,
                      .applies = has_methods, .help = "each method's path and error; move h"},
    [VIEW_ORDER] = {.key = '7', .name = "error by step", .fill = fill_order,
                    .topic = TOPIC_METHODS, .applies = has_methods},
    [VIEW_ACCURACY] = {.key = '7', .name = "accuracy", .fill = fill_accuracy,
                       .topic = TOPIC_METHODS, .applies = has_methods, .below = true},
    [VIEW_WORKING] = {.key = '7', .name = "working", .fill = fill_working, .topic = TOPIC_WORKING,
                      .applies = has_working, .help = "the method step by step, as for homework; m changes it"},
    [VIEW_STEPS] = {.key = '7', .name = "steps", .fill = fill_steps, .topic = TOPIC_WORKING,
                    .applies = has_working, .below = true},
    [VIEW_TABLE] = {.key = '8', .name = "table", .fill = fill_table,
                    .help = "the figures over time, and any pins side by side"},
    [VIEW_PINS] = {.key = '8', .name = "pins", .fill = fill_pins, .applies = has_pins,
                   .below = true},
    [VIEW_MODELS] = {.name = "models", .fill = fill_models, .topic = TOPIC_MODELS,
                     .applies = is_observed},
};
// clang-format on

Topic view_topic(View view) {
    return PANELS[view].topic;
}

bool view_applies(View view, const Tab *tab) {
    return view != NO_VIEW && (!PANELS[view].applies || PANELS[view].applies(tab));
}

static View part_of(const Tab *tab, int key, bool below, View besides) {
    View view = 0;
    while (view != NO_VIEW && (PANELS[view].key != key || PANELS[view].below != below ||
                               view == besides || !view_applies(view, tab)))
        view++;
    return view;
}

bool view_is_working(View view) {
    return PANELS[view].topic == TOPIC_WORKING;
}

ViewParts view_parts(const Tab *tab) {
    if (view_is_working(tab->view))
        return (ViewParts){VIEW_WORKING, NO_VIEW, VIEW_STEPS};
    int key = PANELS[tab->view].key;
    View main = PANELS[tab->view].below ? part_of(tab, key, false, NO_VIEW) : tab->view;
    return (ViewParts){main, part_of(tab, key, false, main), part_of(tab, key, true, NO_VIEW)};
}

double view_stop_after(const Tab *tab, int count) {
    const Scenario *scenario = tab_scenario(tab);
    if (!view_is_working(tab->view))
        return stop_after(scenario, tab->outcome.time, count);
    double place = (tab->outcome.time - scenario->start) / scenario->step;
    double index = count + (count > 0 ? floor(place + 1e-6) : ceil(place - 1e-6));
    return number_clamp(number_tidy(scenario->start + index * scenario->step), scenario->start,
                        scenario->end);
}

bool view_shows(const Tab *tab, Topic topic) {
    ViewParts parts = view_parts(tab);
    return view_topic(tab->view) == topic ||
           (parts.second != NO_VIEW && view_topic(parts.second) == topic);
}

size_t view_offers(const Tab *tab, ViewOffer offers[MOST_VIEWS]) {
    const Scenario *scenario = tab_scenario(tab);
    bool working = view_is_working(tab->view);
    size_t count = 0;
    for (int key = '1'; key <= '8'; key++) {
        View view = part_of(tab, key, false, NO_VIEW);
        /* Someone else's projection is no observation, and one method is no comparison. */
        bool idle = view == VIEW_RESIDUALS
                        ? scenario->baseline != NULL
                        : view == VIEW_METHODS &&
                              method_next(scenario->method, scenario->model, 1) == scenario->method;
        /* The two share a digit, which leads to the working unless that is open. */
        bool both =
            view == VIEW_METHODS && has_working(tab) && (working || scenario->method->formula);
        if (both)
            offers[count++] =
                (ViewOffer){VIEW_WORKING, working ? 0 : key, PANELS[VIEW_WORKING].help, working};
        if (view != NO_VIEW && !idle)
            offers[count++] = (ViewOffer){view, both && !working ? 0 : key, PANELS[view].help,
                                          !working && key == PANELS[tab->view].key};
    }
    return count;
}

int view_digit(View view) {
    return PANELS[view].key;
}

static bool is_of_the_law(View view) {
    return view >= VIEW_STAGES && view <= VIEW_EQUILIBRIA;
}

View view_beside(const Tab *tab) {
    static const View stand_ins[] = {VIEW_STAGES, VIEW_RISK,   VIEW_PHASE, VIEW_RESIDUALS,
                                     VIEW_COBWEB, VIEW_GROWTH, VIEW_TABLE};
    for (size_t i = 0; i < COUNT_OF(stand_ins) && tab->view == VIEW_CHART; i++)
        if (stand_ins[i] == VIEW_RISK ? is_random(tab) : view_applies(stand_ins[i], tab))
            return stand_ins[i];
    return VIEW_CHART;
}

bool view_needs_portrait(const Tab *tab) {
    bool has_pyramid = model_of(tab)->age || implied_applies(tab_scenario(tab));
    return has_stages(tab) ||
           (!is_random(tab) &&
            (is_of_the_law(tab->view) || (!has_pyramid && is_of_the_law(view_beside(tab)))));
}

bool view_is_table(View view) {
    return PANELS[view].below || view == VIEW_TABLE;
}

const char *view_name(View view) {
    return PANELS[view].name;
}

Content view_content(const Explorer *explorer, View view, bool with_table, Arena *arena) {
    const Panel *panel = &PANELS[view];
    const Tab *tab = explorer->tab;
    Content content = {.title = panel->name,
                       .topic = panel->topic,
                       .current = worker_is_current(explorer->worker, panel->topic),
                       .cursor = MISSING,
                       .across = NOT_FOUND};
    if (view == VIEW_CHART)
        content.title =
            output_title(arena, scenario_output(tab_scenario(tab), tab->outcome.output));
    const Answer *answer = explorer_answer(explorer, panel->topic);
    if (!answer || !answer->good)
        content.absent = answer && content.current ? answer->error.message : "";
    else
        panel->fill(&(ViewSource){explorer, answer,
                                  panel->topic == TOPIC_RUN ? tab->outcome : tab_studied(tab),
                                  with_table, arena},
                    &content);
    return content;
}
