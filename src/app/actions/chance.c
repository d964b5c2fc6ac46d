/* The risk: its level, and the random model behind a risk from counts. */
#include "handlers.h"

#include "popdial/analysis/forecast.h"
#include "popdial/app/view.h"
#include "popdial/document/typed.h"

static bool accept_level(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                         Error *error) {
    Tab *tab = explorer->tab;
    if (!number_parse(dialog->typed, &tab->below, error))
        return false;
    tab->holds.y[VIEW_RISK] = (Hold){0};
    tab->view = model_is_random(tab_scenario(tab)->model) ? tab->view : VIEW_RISK;
    return true;
}

void act_risk_level(Explorer *explorer, UNUSED int amount) {

    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "The risk of falling to");
    dialog->accept = accept_level;
    const Tab *tab = explorer->tab;
    Series counts = scenario_observed(tab_scenario(tab), tab->outcome.output);
    bool counted = risk_is_from_counts(tab_scenario(tab), tab->outcome.output);
    dialog_suggest(
        dialog, number_exact(counted ? risk_level((Growth){.count = counts.value[counts.count - 1]},
                                                  tab->below)
                                     : tab->below)
                    .text);
}

const char *no_risk(const Explorer *explorer) {
    return view_applies(VIEW_RISK, explorer->tab)
               ? NULL
               : "A risk needs two counts, or a model with chance in it.";
}

bool shows_risk(const Explorer *explorer) {
    return explorer->tab->view == VIEW_RISK || tab_scenario(explorer->tab)->about.individuals ||
           model_is_random(tab_scenario(explorer->tab)->model);
}

const char *no_counted_risk(const Explorer *explorer) {
    const Tab *tab = explorer->tab;
    return tab->view == VIEW_RISK && risk_is_from_counts(tab_scenario(tab), tab->outcome.output)
               ? NULL
               : "No risk from counts is shown.";
}

void act_make_random(Explorer *explorer, UNUSED int amount) {
    const Tab *tab = explorer->tab;
    Document document;
    if (!typed_random_walk(&explorer->arena, tab_scenario(tab), tab->outcome.output, tab->below,
                           &document, &explorer->message))
        return;
    explorer_open_tab(explorer, &document);
    autosave_adopt(explorer_autosave(explorer, explorer->tab), explorer->tab, (Claim){0});
    SAY(explorer,
        "Now a random model, which leaves out the doubt about mu. g seeks a risk, as 5%%.");
}
