/* Going between the tabs of the models. */
#include "handlers.h"

#include "popdial/app/intake.h"
#include "popdial/app/show.h"
#include "popdial/app/task.h"

static bool holds_users_work(const Tab *tab) {
    if (!history_present(&tab->history))
        return false;
    const Document *document = tab_document(tab);
    return document->origin == FROM_FILE || document_pin_count(document) > 0 ||
           document->scenario.change_count > 0;
}

static void say_what_stayed(Explorer *explorer, const Tab *left, bool had_series) {
    const Document *document = tab_document(left);
    const char *title = document->scenario.about.title;
    int key = (int)(left - explorer->tabs) + 1;
    if (had_series)
        explorer->own_series = arena_copy(&explorer->arena, document, 1, sizeof *document);
    if (had_series && own_series_suits(document, tab_scenario(explorer->tab)))
        SAY(explorer, "This tab has work of its own; o and Enter fit its model to %s.", title);
    else if (had_series)
        SAY(explorer, "This model needs more than one series; %d goes back to %s.", key, title);
    else if (document_pin_count(document) > 0 || document->notes.count > 0)
        SAY(explorer, "Each tab keeps its own data and pins; %d goes back to %s.", key, title);
}

/* The tab's first model, or for own equations those that are there if they can take a series. */
static Scenario law_of(Explorer *explorer, const Tab *tab) {
    if (!tab->model->define)
        return scenario_new(tab->model);
    if (history_present(&tab->history) && model_takes_one_series(tab_scenario(tab)->model) &&
        !tab_scenario(tab)->model->map)
        return *tab_scenario(tab);
    const Scenario *law = explorer_growth_laws(explorer)->scenarios;
    for (int i = 1; i < GROWTH_LAW_COUNT && !law->model->definition; i++)
        law++;
    return *law;
}

/* False if the series stays behind. A tab that has it already stays as the user left it. */
static bool bring_series(Explorer *explorer, Tab *tab) {
    Document series = *tab_document(explorer->tab);
    if (tab->model->first_state > 0)
        return false;
    Scenario law = law_of(explorer, tab);
    const Scenario *there = history_present(&tab->history) ? tab_scenario(tab) : NULL;
    if (there && there->observed[0] == series.scenario.observed[0] && there->model == law.model) {
        explorer_enter_tab(explorer, tab);
        if (!there->fitting.covariance && scenario_equal(there, &tab_opened(tab)->scenario) &&
            tab_opened(tab)->wants_best)
            explorer_fit(explorer, "");
        return true;
    }
    if (holds_users_work(tab) || !own_series_suits(&series, &law))
        return false;
    own_series_give(explorer, &series, &law);
    return true;
}

void act_tab(Explorer *explorer, int index) {
    if (index >= explorer->tab_count) {
        SAY(explorer, "The models are on keys 1 to %d.", explorer->tab_count);
        return;
    }
    Tab *tab = &explorer->tabs[index];
    Tab *left = explorer->tab;
    const Lesson *lesson = explorer->lesson;
    bool with_series = own_series_is_open(explorer);
    explorer->playing = false;
    if (with_series && bring_series(explorer, tab))
        return;
    if (history_present(&tab->history))
        explorer_enter_tab(explorer, tab);
    else
        explorer_open_named(explorer, tab->model->example, &(Error){0});
    if (left != tab)
        say_what_stayed(explorer, left, with_series);
    if (lesson) {
        explorer->lesson = lesson;
        explorer_leave_lesson(explorer);
    }
}
