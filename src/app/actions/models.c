/* Comparing models on the open series, and taking one. */
#include "handlers.h"

#include "popdial/app/task.h"
#include "popdial/app/view.h"
#include "popdial/report/describe.h"

void act_rank(Explorer *explorer, UNUSED int amount) {
    Tab *tab = explorer->tab;
    if (!view_applies(VIEW_MODELS, tab))
        SAY(explorer, "This output has no observations; y charts another.");
    tab->view = tab->view == VIEW_MODELS ? VIEW_CHART : VIEW_MODELS;
    explorer->zoom = explorer->zoom == ZOOM_NONE ? ZOOM_NONE : ZOOM_CHART;
}

const char *not_ranking(const Explorer *explorer) {
    return explorer->tab->view == VIEW_MODELS ? NULL : "R compares models.";
}

const char *while_ranking(const Explorer *explorer) {
    return not_ranking(explorer) ? NULL : "Enter takes a model, and Esc goes back to the sliders.";
}

static const Ranking *current_ranking(Explorer *explorer) {
    const Answer *answer = explorer_answer(explorer, TOPIC_MODELS);
    if (answer && answer->good && worker_is_current(explorer->worker, TOPIC_MODELS))
        return &answer->ranking;
    SAY(explorer, "The models have not been fitted yet.");
    return NULL;
}

void act_pick_model(Explorer *explorer, int direction) {
    const Ranking *ranking = current_ranking(explorer);
    Tab *tab = explorer->tab;
    if (ranking)
        tab->ranked = (tab->ranked + (direction > 0 ? 1 : ranking->count - 1)) % ranking->count;
}

void act_take_model(Explorer *explorer, UNUSED int amount) {
    const Ranking *ranking = current_ranking(explorer);
    if (!ranking)
        return;
    const Ranked *picked = &ranking->models[explorer->tab->ranked % ranking->count];
    if (picked->failure) {
        error_set(&explorer->message, ERROR_INPUT, "%s", picked->failure);
        return;
    }
    explorer->tab->view = VIEW_CHART;
    explorer_take_fit(explorer, &picked->fit);
    SAY(explorer, "This is the %s model. %s", describe_law(&picked->fit.scenario),
        explorer->fit_summary);
}
