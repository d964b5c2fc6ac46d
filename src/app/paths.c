#include "popdial/app/view.h"

#include "popdial/analysis/dial.h"

/* The oldest makes way. */
static const Series *with_start(Arena *arena, const Series *starts, const Scenario *scenario) {
    size_t had = starts ? starts->count : 0;
    size_t kept = had < MOST_EXTRA_PATHS ? had : MOST_EXTRA_PATHS - 1;
    double *x = arena_new(arena, kept + 1, sizeof *x);
    double *y = arena_new(arena, kept + 1, sizeof *y);
    for (size_t i = 0; i < kept; i++) {
        x[i] = starts->time[had - kept + i];
        y[i] = starts->value[had - kept + i];
    }
    x[kept] = scenario->params[scenario->model->outputs[0].initial];
    y[kept] = scenario->params[scenario->model->outputs[1].initial];
    return arena_copy(arena, &(Series){kept + 1, x, y}, 1, sizeof(Series));
}

bool paths_start(Explorer *explorer, int across, double x, double y, Error *error) {
    Tab *tab = explorer->tab;
    Scenario scenario = *tab_scenario(tab);
    const Model *model = scenario.model;
    if (!view_applies(VIEW_PHASE, tab) || !model_is_state(model, across))
        return REFUSE(error, "this model has no phase plane");
    const Output *first = &model->outputs[across];
    const Output *second = &model->outputs[(across + 1) % model_state_count(model)];
    if (!dial_set(&scenario, first->initial, x, error) ||
        !dial_set(&scenario, second->initial, y, error))
        return false;
    tab->starts = with_start(&explorer->arena, tab->starts, tab_scenario(tab));
    tab_edit_scenario(tab, &scenario);
    explorer_touch(explorer);
    SAY(explorer, "The run now starts from %s %s and %s %s; Esc on the chart clears old paths.",
        first->name, number_plain(x).text, second->name, number_plain(y).text);
    return true;
}
