#include "popdial/app/view.h"

#include "view_fill.h"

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

static bool has_two_states(const Tab *tab) {
    const Model *model = tab_scenario(tab)->model;
    return model->differential && model->output_count > 1;
}

static bool has_ages(const Tab *tab) {
    return tab_scenario(tab)->model->age != NULL;
}

static bool has_pins(const Tab *tab) {
    for (int i = 0; i < MAX_PINS; i++)
        if (tab_document(tab)->pins[i])
            return true;
    return false;
}

static const ViewKind VIEWS[VIEW_COUNT] = {
    [VIEW_CHART] = {NULL, "the output over time.", TOPIC_RUN, NULL, fill_chart},
    [VIEW_PHASE] = {"phase plane", "one state against the next; space plays the spot round.",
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
                      NULL, fill_methods},
    [VIEW_ACCURACY] = {"accuracy", "each method's error, observed order and cost.", TOPIC_METHODS,
                       NULL, fill_accuracy},
    [VIEW_ORDER] = {"error by step", "on log axes, a steeper line is a higher order.",
                    TOPIC_METHODS, NULL, fill_order},
    [VIEW_PINS] = {"pins", "this run and the pins side by side, at the cursor.", TOPIC_RUN,
                   has_pins, fill_pins},
    [VIEW_MAP] = {"map", "this slider against the one before; g draws a goal.", TOPIC_LATTICE, NULL,
                  fill_map},
    [VIEW_TABLE] = {"table", "every output by year; , and . scroll, z zooms.", TOPIC_RUN, NULL,
                    fill_table},
};

Topic view_topic(View view) {
    return VIEWS[view].topic;
}

bool view_applies(View view, const Tab *tab) {
    return !VIEWS[view].applies || VIEWS[view].applies(tab);
}

View view_beside(const Tab *tab) {
    static const View stand_ins[] = {VIEW_PHASE, VIEW_RESIDUALS, VIEW_TABLE};
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++)
        if (stand_ins[i] != tab->view && view_applies(stand_ins[i], tab))
            return stand_ins[i];
    return VIEW_CHART;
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
                       .cursor = MISSING};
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
