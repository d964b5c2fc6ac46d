/* Going between the tabs of the models. */
#include "handlers.h"

#include "popdial/app/intake.h"
#include "popdial/app/show.h"

static bool has_own_work(const Tab *tab) {
    const Document *document = tab_document(tab);
    for (int i = 0; i < MAX_PINS; i++)
        if (document->pins[i])
            return true;
    return document->notes.count > 0;
}

void act_tab(Explorer *explorer, int index) {
    if (index >= explorer->tab_count) {
        SAY(explorer, "The models are on keys 1 to %d.", explorer->tab_count);
        return;
    }
    Tab *tab = &explorer->tabs[index];
    const Lesson *lesson = explorer->lesson;
    explorer->playing = false;
    Tab *left = explorer->tab;
    if (history_present(&tab->history))
        explorer->tab = tab;
    else
        explorer_open_named(explorer, tab->model->example, &(Error){0});
    if (left != tab && explorer_can_take_data(explorer))
        SAY(explorer, "Each model keeps its own data; o and Enter fit this one to %s.",
            explorer->own_data.title);
    else if (left != tab && has_own_work(left))
        SAY(explorer,
            "Each model keeps its own data and pins; %d goes back to %s. o opens a file here.",
            (int)(left - explorer->tabs) + 1, tab_scenario(left)->about.title);
    if (lesson) {
        explorer->lesson = lesson;
        explorer_leave_lesson(explorer);
    }
}
