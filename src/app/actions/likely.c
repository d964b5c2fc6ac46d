/* Where an action is a likely next step. */
#include "handlers.h"

#include "popdial/analysis/fit.h"
#include "popdial/app/view.h"
#include "popdial/document/own_census.h"
#include "popdial/solve/past.h"

static const Model *model_of(const Explorer *explorer) {
    return tab_scenario(explorer->tab)->model;
}

bool is_typed(const Explorer *explorer) {
    return model_of(explorer)->definition && !is_staged(explorer);
}

bool is_staged(const Explorer *explorer) {
    return model_has_stages(model_of(explorer));
}

bool is_in_plane(const Explorer *explorer) {
    return explorer->tab->view == VIEW_PHASE;
}

bool is_on_step(const Explorer *explorer) {
    return explorer->tab->dial == DIAL_STEP || view_is_working(explorer->tab->view);
}

bool is_country(const Explorer *explorer) {
    return past_of(tab_scenario(explorer->tab)) != NULL && !is_census(explorer);
}

bool invites_change(const Explorer *explorer) {
    return is_country(explorer) || model_is_random(model_of(explorer));
}

bool is_census(const Explorer *explorer) {
    return own_census_is_in(tab_document(explorer->tab));
}

bool is_fitted(const Explorer *explorer) {
    return tab_scenario(explorer->tab)->fitting.covariance != NULL;
}

bool counts_ages(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    return scenario->added_count > 0 && !scenario->added->extreme;
}

bool has_result(const Explorer *explorer) {
    return (is_fitted(explorer) && explorer->tab->bands) || counts_ages(explorer);
}

bool is_first_look(const Explorer *explorer) {
    return explorer_on_first_example(explorer) && !history_earlier(&explorer->tab->history, 1) &&
           explorer->tab->view == VIEW_CHART;
}

bool is_plain(const Explorer *explorer) {
    return !explorer->lesson && !is_country(explorer) && !is_census(explorer) &&
           !is_fitted(explorer) && !has_result(explorer) && !is_staged(explorer) &&
           !is_typed(explorer) && !is_on_step(explorer);
}

bool has_own_data(const Explorer *explorer) {
    return tab_scenario(explorer->tab)->observed[0] && !model_of(explorer)->age &&
           !is_on_step(explorer);
}

bool wants_fit(const Explorer *explorer) {
    return has_own_data(explorer) && !fit_is_in_force(tab_scenario(explorer->tab));
}

bool is_making_lesson(const Explorer *explorer) {
    return explorer->own.lesson != explorer->own.saved;
}
