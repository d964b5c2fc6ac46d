#include "popdial/app/view.h"

#include "fill.h"

#include "popdial/solve/implied.h"

typedef struct {
    const char *name; /* NULL if it goes by the output's name */
    const char *help;
    Topic topic;
    bool (*applies)(const Tab *tab); /* optional */
    void (*fill)(const ViewSource *source, Content *content);
} ViewKind;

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

static bool has_methods(const Tab *tab) {
    return !model_of(tab)->map;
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

static bool has_pins(const Tab *tab) {
    return document_pin_count(tab_document(tab)) > 0;
}

static const ViewKind VIEWS[VIEW_COUNT] = {
    [VIEW_CHART] = {NULL, "the output over time.", TOPIC_RUN, NULL, fill_chart},
    [VIEW_PHASE] = {"phase plane", "one state against the next; a click or S starts a path.",
                    TOPIC_RUN, has_two_states, fill_phase},
    [VIEW_RESIDUALS] = {"residuals", "how far the model is above each observation.", TOPIC_RUN,
                        is_observed, fill_residuals},
    [VIEW_ERRORS] = {"errors", "each residual, and as a percentage; , and . scroll.", TOPIC_RUN,
                     is_observed, fill_errors},
    [VIEW_MODELS] = {"models", "growth laws fitted to these data; ↑↓ pick one, and Enter takes it.",
                     TOPIC_MODELS, is_observed, fill_models},
    [VIEW_CAUSES] = {"causes", "what momentum, births, deaths and migrants each add.", TOPIC_CAUSES,
                     has_ages, fill_causes},
    [VIEW_SWEEP] = {"sweep", "the result across the selected slider's whole range.", TOPIC_SWEEP,
                    NULL, fill_sweep},
    [VIEW_METHODS] = {"methods", "every method at this step size; try moving h.", TOPIC_METHODS,
                      has_methods, fill_methods},
    [VIEW_ACCURACY] = {"accuracy", "each method's error, observed order and cost.", TOPIC_METHODS,
                       has_methods, fill_accuracy},
    [VIEW_ORDER] = {"error by step", "on log axes, a steeper line is a higher order.",
                    TOPIC_METHODS, has_methods, fill_order},
    [VIEW_PINS] = {"pins", "this run and the pins side by side, at the cursor.", TOPIC_RUN,
                   has_pins, fill_pins},
    [VIEW_MAP] = {"map", "this slider against the one before; g draws a goal.", TOPIC_LATTICE, NULL,
                  fill_map},
    [VIEW_STAGES] = {"stages", "each stage's share, against its stable share.", TOPIC_RUN,
                     has_stages, fill_stages},
    [VIEW_GROWTH] = {"growth curve", "growth against size, with the equilibria.", TOPIC_RUN,
                     has_growth_curve, fill_curve},
    [VIEW_COBWEB] = {"cobweb", "each generation against the last; space plays it.", TOPIC_RUN,
                     has_cobweb, fill_curve},
    [VIEW_LONG_RUN] = {"long run", "the bifurcation diagram of the selected slider.",
                       TOPIC_LONG_RUN, has_own_law, fill_long_run},
    [VIEW_EQUILIBRIA] = {"equilibria", "where it stands still, and the eigenvalues.", TOPIC_RUN,
                         has_own_law, fill_equilibria},
    [VIEW_RISK] = {"risk", "the chance of having fallen to a level; X sets it.", TOPIC_RISK,
                   is_random, fill_risk},
    [VIEW_TABLE] = {"table", "every output by year; , and . scroll, z zooms.", TOPIC_RUN, NULL,
                    fill_table},
};

Topic view_topic(View view) {
    return VIEWS[view].topic;
}

bool view_applies(View view, const Tab *tab) {
    return !VIEWS[view].applies || VIEWS[view].applies(tab);
}

static bool is_of_the_law(View view) {
    return view == VIEW_PHASE || (view >= VIEW_STAGES && view <= VIEW_RISK);
}

View view_beside(const Tab *tab) {
    static const View stand_ins[] = {VIEW_STAGES, VIEW_RISK,   VIEW_PHASE, VIEW_RESIDUALS,
                                     VIEW_COBWEB, VIEW_GROWTH, VIEW_TABLE};
    for (size_t i = 0; i < COUNT_OF(stand_ins) && !is_of_the_law(tab->view); i++)
        if (stand_ins[i] != tab->view && view_applies(stand_ins[i], tab))
            return stand_ins[i];
    return VIEW_CHART;
}

bool view_needs_portrait(const Tab *tab) {
    bool has_pyramid = model_of(tab)->age || implied_applies(tab_scenario(tab));
    View view = is_of_the_law(tab->view) || has_pyramid ? tab->view : view_beside(tab);
    return has_stages(tab) || (is_of_the_law(view) && view_topic(view) == TOPIC_RUN &&
                               view_applies(view, tab) && !is_random(tab));
}

const char *view_name(View view) {
    return VIEWS[view].name ? VIEWS[view].name : "chart";
}

const char *view_help(View view) {
    return VIEWS[view].help;
}

Content view_content(const Explorer *explorer, View view, bool with_table, Arena *arena) {
    const ViewKind *kind = &VIEWS[view];
    const Tab *tab = explorer->tab;
    Content content = {.title = kind->name
                                    ? kind->name
                                    : scenario_output(tab_scenario(tab), tab->outcome.output)->name,
                       .topic = kind->topic,
                       .current = worker_is_current(explorer->worker, kind->topic),
                       .cursor = MISSING,
                       .across = NOT_FOUND};
    const Answer *answer = explorer_answer(explorer, kind->topic);
    if (!view_applies(view, tab))
        content.absent = "This output has nothing to show in this view; v goes to the next.";
    else if (!answer || !answer->good)
        content.absent = answer && content.current ? answer->error.message : "";
    else
        kind->fill(&(ViewSource){explorer, answer,
                                 kind->topic == TOPIC_RUN ? tab->outcome : tab_studied(tab),
                                 with_table, arena},
                   &content);
    return content;
}
