/* Opening scenarios, and going between the tabs that hold them. */
#include "act.h"

#include <string.h>

static bool accept_selection(Explorer *explorer, const Dialog *dialog, const Item *item,
                             Error *error) {
    if (!item)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
    Opening opening = explorer->opening;
    opening.selects = (Notes){0};
    notes_extend(&opening.selects, &explorer->arena, &explorer->opening.selects);
    notes_add(&opening.selects, &explorer->arena, arena_text(&explorer->arena, item->value));
    return explorer_open(explorer, &opening, error);
}

static void ask_which(Explorer *explorer, const Opening *opening, const Choices *choices) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, "");
    dialog->title = arena_format(&dialog->arena, "Which %s?", choices->about);
    dialog->accept = accept_selection;
    for (size_t i = 0; i < choices->labels.count; i++)
        dialog_add(dialog,
                   (Item){.label = choices->labels.lines[i],
                          .detail = i < choices->details.count ? choices->details.lines[i] : NULL});
    dialog_filter(explorer);
    explorer->opening = *opening;
}

/* Only how the file was read is kept, since the other options were meant for one model. */
static void note_own_data(Explorer *explorer, const Opening *opening, const Document *document) {
    const Scenario *scenario = &document->scenario;
    if (document->origin != FROM_MODEL || !scenario->observed[0] ||
        scenario->model->output_count > 1)
        return;
    explorer->own_data = (OwnData){{.name = opening->data ? opening->data : opening->name,
                                    .selects = opening->selects,
                                    .columns = opening->columns,
                                    .decimal = opening->decimal,
                                    .dates = opening->dates},
                                   scenario->about.title};
}

bool explorer_can_take_data(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    const char *title = explorer->own_data.title;
    return title && scenario->model->slope && scenario->model->output_count == 1 &&
           strcmp(title, scenario->about.title) != 0;
}

bool explorer_open(Explorer *explorer, const Opening *opening, Error *error) {
    Arena arena = {0};
    Choices choices = {0};
    Opening asking = *opening;
    Document document;
    asking.choices = &choices;
    asking.beside = explorer->tab ? tab_document(explorer->tab) : NULL;
    bool opened = opening_open(&arena, &asking, &document, error);
    if (opened) {
        arena_adopt(&explorer->arena, &arena);
        if (document.lesson)
            teaching_show(explorer, document.lesson, 0);
        else
            explorer_show(explorer, &document);
        reload_note_file(explorer, opening, &document);
        note_own_data(explorer, opening, &document);
    } else if (choices.labels.count > 0) {
        ask_which(explorer, opening, &choices);
    }
    if (opening->wpp && (opened || choices.labels.count > 0))
        countries_remember(opening->wpp);
    arena_free(&arena);
    return opened || choices.labels.count > 0;
}

bool explorer_open_named(Explorer *explorer, const char *name, Error *error) {
    return explorer_open(explorer, &(Opening){.name = arena_text(&explorer->arena, name)}, error);
}

void explorer_show_something(Explorer *explorer) {
    if (!explorer->tab)
        explorer_open_named(explorer, FIRST_EXAMPLE, &(Error){0});
}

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
        teaching_leave(explorer);
    }
}
