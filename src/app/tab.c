#include "popdial/app/tab.h"

const Document *tab_document(const Tab *tab) {
    return &history_present(&tab->history)->document;
}

const Scenario *tab_scenario(const Tab *tab) {
    return &tab_document(tab)->scenario;
}

const Document *tab_opened(const Tab *tab) {
    return history_present(&tab->history)->opened;
}

void tab_refit(Tab *tab) {
    tab->holds = (Holds){0};
}

bool tab_is_edited(const Tab *tab) {
    return !scenario_equal(tab_scenario(tab), &tab_opened(tab)->scenario);
}

static void start_afresh(Tab *tab) {
    const Scenario *opened = &tab_opened(tab)->scenario;
    int dials[DIAL_COUNT];
    int count = dial_list(opened, dials);
    for (int i = 0; i < count; i++)
        tab->sliders[dials[i]] = slider_new(opened, dials[i]);
    tab->dial = dials[0];
    tab->first_row = 0;
    tab->outcome = (Outcome){0, tab_scenario(tab)->end};
    tab->view = VIEW_CHART;
    tab_refit(tab);
}

/* Where the tab stood before a step of its history. */
typedef struct {
    const Document *opened;
    bool cursor_at_end;
} Before;

static Before before_step(const Tab *tab) {
    if (!history_present(&tab->history))
        return (Before){0};
    return (Before){tab_opened(tab), tab->outcome.time == tab_scenario(tab)->end};
}

static void follow_step(Tab *tab, Before before) {
    const Scenario *scenario = tab_scenario(tab);
    if (before.opened != tab_opened(tab))
        start_afresh(tab);
    else if (before.cursor_at_end)
        tab->outcome.time = scenario->end;
    tab->outcome.time = number_clamp(tab->outcome.time, scenario->start, scenario->end);
    int dials[DIAL_COUNT];
    int count = dial_list(scenario, dials);
    for (int i = 0; i < count; i++)
        slider_include(&tab->sliders[dials[i]], dial_param(scenario, dials[i]),
                       dial_get(scenario, dials[i]));
}

static void push(Tab *tab, const Document *document, const Document *opened) {
    Before before = before_step(tab);
    history_push(&tab->history, &(Draft){*document, opened});
    follow_step(tab, before);
}

void tab_open(Tab *tab, const Document *opened) {
    push(tab, opened, opened);
}

void tab_edit(Tab *tab, const Document *document) {
    push(tab, document, tab_opened(tab));
}

void tab_edit_scenario(Tab *tab, const Scenario *scenario) {
    if (scenario_equal(scenario, tab_scenario(tab)))
        return;
    Document document = *tab_document(tab);
    document.scenario = *scenario;
    tab_edit(tab, &document);
}

bool tab_travel(Tab *tab, int direction) {
    Before before = before_step(tab);
    if (!history_move(&tab->history, direction))
        return false;
    follow_step(tab, before);
    return true;
}
