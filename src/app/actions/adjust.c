/* Actions that change the scenario. */
#include "handlers.h"
#include "popdial/app/view.h"

#include <stdlib.h>

void act_pick(Explorer *explorer, int direction) {
    Tab *tab = explorer->tab;
    int dials[DIAL_COUNT];
    int count = slider_list(tab_scenario(tab), dials);
    int row = 0;
    while (row < count - 1 && dials[row] != tab->dial)
        row++;
    tab_pick(tab, row + direction < 0 ? DIAL_END : dials[(row + direction) % count]);
}

static void say_why_it_stops(Explorer *explorer, int direction, const Error *refusal) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    int dial = explorer->tab->dial;
    int driven = dial_stored(scenario, dial);
    if (driven == dial)
        SAY(explorer, "This slider stops here: %s.", refusal->message);
    else
        SAY(explorer, "This slider stops here: it works through %s, which can go no %s.",
            dial_param(scenario, driven)->label, direction > 0 ? "higher" : "lower");
}

void act_adjust(Explorer *explorer, int stops) {
    Tab *tab = explorer->tab;
    int dial = tab_moved(tab, tab->dial);
    double value = tab_dial_value(tab, dial);
    /* A long move that would end out of reach goes as far as it can. */
    for (; stops != 0; stops -= stops > 0 ? 1 : -1) {
        double moved = slider_move(&tab->sliders[dial], value, stops);
        if (moved == value) {
            SAY(explorer, "That is the end of this slider; Enter types any value.");
            return;
        }
        Error refusal;
        if (tab_move_slider(tab, moved, &refusal))
            return;
        if (abs(stops) == 1)
            say_why_it_stops(explorer, stops, &refusal);
    }
}

void act_method(Explorer *explorer, int direction) {
    Scenario scenario = *tab_scenario(explorer->tab);
    const Method *first = scenario.method;
    bool working = view_is_working(explorer->tab->view);
    do
        scenario.method = method_next(scenario.method, scenario.model, direction);
    while (scenario.method != first && ((working && !scenario.method->formula) ||
                                        !scenario_check(&scenario, &explorer->message)));
    if (scenario.method == first)
        return;
    tab_edit_scenario(explorer->tab, &scenario);
    SAY(explorer, "%s: %s.", scenario.method->label, scenario.method->help);
}

const char *only_one_method(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    bool one = method_next(scenario->method, scenario->model, 1) == scenario->method;
    return one ? "This model has only one method." : NULL;
}

void act_travel(Explorer *explorer, int direction) {
    Tab *tab = explorer->tab;
    View view = tab->view;
    bool typed = tab_opened(tab)->typed;
    if (!tab_travel(tab, direction)) {
        SAY(explorer, direction < 0 ? "Nothing to undo." : "Nothing to redo.");
        return;
    }
    if (typed && tab_opened(tab)->typed)
        tab->view = view;
    SAY(explorer, direction < 0 ? "Undone; Ctrl-R redoes it." : "Redone.");
}

void act_reset(Explorer *explorer, UNUSED int amount) {
    Tab *tab = explorer->tab;
    tab_edit_scenario(tab, &tab_opened(tab)->scenario);
    tab_refit(tab);
    tab->starts = NULL;
    SAY(explorer, "Reset to the scenario as it was opened; u undoes this.");
}
