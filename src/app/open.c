/* Opening scenarios: the tabs and the picker. */
#include "act.h"

#include "browse.h"
#include "popdial/io/bundled.h"
#include "popdial/io/file.h"
#include "popdial/io/opening.h"

#include <stdio.h>
#include <string.h>

/* Opens aside and swaps in on success, so a bad file never disturbs what is open. */
static bool open_named(Explorer *explorer, const char *name, Error *error) {
    Arena arena = {0};
    Document document;
    bool good = opening_open(&arena, &(Opening){.name = name}, &document, error);
    if (good) {
        arena_adopt(&explorer->arena, &arena);
        explorer_show(explorer, &document);
    }
    arena_free(&arena);
    return good;
}

void act_tab(Explorer *explorer, int index) {
    if (index >= explorer->tab_count) {
        SAY(explorer, "The models are on keys 1 to %d.", explorer->tab_count);
        return;
    }
    Tab *tab = &explorer->tabs[index];
    explorer->playing = false;
    if (history_present(&tab->history))
        explorer->tab = tab;
    else
        open_named(explorer, tab->model->example, &explorer->message);
}

static void add_bundled(Dialog *dialog) {
    Arena arena = {0};
    Table catalogue = bundled_catalogue(&arena);
    for (size_t i = 0; i < catalogue.row_count; i++) {
        const Cell *row = table_row(&catalogue, i);
        dialog_add(dialog, (Item){.group = "Scenarios",
                                  .label = row[CATALOGUE_NAME].text,
                                  .detail = row[CATALOGUE_TITLE].text});
    }
    for (size_t i = 0; i < model_count(); i++)
        dialog_add(dialog, (Item){.group = "Models, with their defaults",
                                  .label = model_at(i)->name,
                                  .detail = model_at(i)->title});
    arena_free(&arena);
}

static const char *refill(Dialog *dialog) {
    if (browse_moved(dialog)) {
        if (!strchr(dialog->typed, '/'))
            add_bundled(dialog);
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
