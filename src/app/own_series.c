#include "popdial/app/show.h"

bool own_series_is_open(const Explorer *explorer) {
    const Document *document = tab_document(explorer->tab);
    const Scenario *scenario = &document->scenario;
    for (int i = 1; i < scenario->model->output_count; i++)
        if (scenario->observed[i])
            return false;
    /* A bundled scenario has notes only of a file that was read into it. */
    bool bundled =
        explorer->lesson || (document->origin == FROM_BUNDLE && document->notes.count == 0);
    return scenario->observed[0] && model_is_state(scenario->model, 0) && !bundled;
}

bool own_series_suits(const Document *series, const Scenario *law) {
    const Model *model = law->model;
    /* Built-in states besides the population have starting values that suit people. */
    bool of_people =
        model->differential && !model->definition && scenario_in_years(&series->scenario);
    return (model_takes_one_series(model) || of_people) &&
           law->observed[0] != series->scenario.observed[0];
}

void own_series_give(Explorer *explorer, const Document *series, const Scenario *law) {
    Document document = growth_laws_give_series(law, &series->scenario, 0);
    document.notes = series->notes;
    document.all_areas = series->all_areas;
    document.area = series->area;
    document.typed = series->typed;
    document.wants_fit = true;
    document.look = (Look){.given = true, .cursor = MISSING, .bands = explorer->tab->bands};
    explorer_show(explorer, &document);
}
