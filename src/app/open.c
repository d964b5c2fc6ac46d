/* Opening scenarios: the tabs and the picker. */
#include "act.h"

#include "browse.h"
#include "popdial/io/bundled.h"
#include "popdial/io/file.h"
#include "popdial/io/opening.h"

#include <stdio.h>
#include <string.h>

enum { ITEM_COUNTRIES = BROWSE_FOLDER + 1 };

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
    dialog_filter(dialog);
    explorer->opening = *opening;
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
    } else if (choices.labels.count > 0) {
        ask_which(explorer, opening, &choices);
    }
    if (opening->wpp && (opened || choices.labels.count > 0))
        countries_remember(opening->wpp);
    arena_free(&arena);
    return opened || choices.labels.count > 0;
}

static bool open_named(Explorer *explorer, const char *name, Error *error) {
    return explorer_open(explorer, &(Opening){.name = arena_text(&explorer->arena, name)}, error);
}

void explorer_show_something(Explorer *explorer) {
    if (!explorer->tab)
        open_named(explorer, FIRST_EXAMPLE, &(Error){0});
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
        open_named(explorer, tab->model->example, &(Error){0});
    if (left != tab && has_own_work(left))
        SAY(explorer,
            "Each model keeps its own data and pins; %d goes back to %s. o opens a file here.",
            (int)(left - explorer->tabs) + 1, tab_scenario(left)->about.title);
    if (lesson) {
        explorer->lesson = lesson;
        teaching_leave(explorer);
    }
}

static void add_bundled(Dialog *dialog, const Table *catalogue, bool lessons) {
    for (size_t i = 0; i < catalogue->row_count; i++) {
        const Cell *row = table_row(catalogue, i);
        if ((row[CATALOGUE_NAME].number == 1) == lessons)
            dialog_add(dialog, (Item){.group = lessons ? "Lessons" : "Scenarios",
                                      .label = row[lessons ? CATALOGUE_TITLE : CATALOGUE_NAME].text,
                                      .detail = row[CATALOGUE_SUMMARY].text,
                                      .value = row[CATALOGUE_NAME].text});
    }
}

static void add_built_in(Dialog *dialog) {
    Arena arena = {0};
    Table catalogue = bundled_catalogue(&arena);
    add_bundled(dialog, &catalogue, true);
    add_bundled(dialog, &catalogue, false);
    dialog_add(dialog, (Item){.group = "Scenarios",
                              .label = "any country",
                              .id = ITEM_COUNTRIES,
                              .detail = "From a folder of the UN's projections"});
    for (size_t i = 0; i < model_count(); i++)
        dialog_add(dialog, (Item){.group = "Models, with their defaults",
                                  .label = model_at(i)->name,
                                  .detail = model_at(i)->title});
    arena_free(&arena);
}

static const char *refill(Dialog *dialog) {
    if (browse_moved(dialog)) {
        if (!strchr(dialog->typed, '/'))
            add_built_in(dialog);
        browse_add_files(dialog);
    }
    return file_name(dialog->typed);
}

static void open_picker(Explorer *explorer, const char *typed);

static bool accept_choice(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    Arena arena = {0};
    const char *typed = file_expand(&arena, dialog->typed);
    bool typed_a_file = file_exists(typed) && !file_is_folder(typed) && dialog->selected == 0;
    const char *name = item && !typed_a_file ? item->value : dialog->typed;
    const char *path = file_expand(&arena, name);
    bool good = true;
    if (item && item->id == BROWSE_FOLDER && !typed_a_file)
        open_picker(explorer, arena_format(&arena, "%s/", name));
    else if (item && item->id == ITEM_COUNTRIES && !typed_a_file)
        act_countries(explorer, 0);
    else
        good = open_named(explorer, path, error);
    arena_free(&arena);
    return good;
}

static void open_picker(Explorer *explorer, const char *typed) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, "Open");
    dialog->hint = "type a name or a path  ↑↓ pick  Enter open  Esc cancel";
    dialog->accept = accept_choice;
    dialog->refill = refill;
    snprintf(dialog->typed, sizeof dialog->typed, "%s", typed);
    dialog_filter(dialog);
}

void act_open(Explorer *explorer, int unused) {
    (void)unused;
    open_picker(explorer, "");
}
