/* The list of everything that can be opened. */
#include "browse.h"
#include "handlers.h"

#include "popdial/app/intake.h"
#include "popdial/app/own_series.h"
#include "popdial/app/resume.h"
#include "popdial/document/bundled.h"

enum { ITEM_COUNTRIES = BROWSE_FOLDER + 1, ITEM_OWN_DATA, ITEM_KEPT };

static void add_bundled(Dialog *dialog, const Table *catalogue, bool lessons) {
    for (size_t i = 0; i < catalogue->row_count; i++) {
        const Cell *row = table_row(catalogue, i);
        if (bundled_is_lesson(row) == lessons)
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

static void add_own_data(const Explorer *explorer, Dialog *dialog) {
    const Document *series = explorer->own_series;
    if (series && own_series_suits(series, tab_scenario(explorer->tab)))
        dialog_add(dialog, (Item){.group = "Your data",
                                  .label = series->scenario.about.title,
                                  .detail = "Fit this model to it",
                                  .id = ITEM_OWN_DATA});
}

static void add_kept(Dialog *dialog) {
    Arena arena = {0};
    KeptList list = kept_list(&arena);
    for (size_t i = 0; i < list.count; i++) {
        const Kept *kept = &list.files[i];
        dialog_add(dialog, (Item){.group = "Unsaved work",
                                  .label = kept_title(&arena, kept),
                                  .detail = arena_format(&arena, "%s, unsaved, %s",
                                                         kept_time(&arena, kept), kept->tab),
                                  .value = kept->path,
                                  .id = ITEM_KEPT});
    }
    arena_free(&arena);
}

static const char *refill(const Explorer *explorer, Dialog *dialog) {
    if (browse_moved(dialog)) {
        if (!*dialog->folder) {
            add_own_data(explorer, dialog);
            add_built_in(dialog);
            add_kept(dialog);
        }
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
    bool good = true;
    if (!item || typed_a_file)
        good = explorer_open_named(explorer, typed, error);
    else if (item->id == BROWSE_FOLDER)
        open_picker(explorer, arena_format(&arena, "%s/", item->value));
    else if (item->id == ITEM_COUNTRIES)
        act_countries(explorer, 0);
    else if (item->id == ITEM_KEPT)
        good = explorer_resume_file(explorer, item->value, error);
    else if (item->id == ITEM_OWN_DATA)
        own_series_give(explorer, explorer->own_series, tab_scenario(explorer->tab));
    else
        good = explorer_open_named(explorer, file_expand(&arena, item->value), error);
    arena_free(&arena);
    return good;
}

static void open_picker(Explorer *explorer, const char *typed) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, "Open");
    dialog->hint = "type a name or a path  Tab complete  ↑↓ pick  Enter open  Esc cancel";
    dialog->accept = accept_choice;
    dialog->refill = refill;
    dialog->takes_path = true;
    snprintf(dialog->typed, sizeof dialog->typed, "%s", typed);
    dialog_filter(explorer);
}

void act_open(Explorer *explorer, int unused) {
    (void)unused;
    /* Keeping it later would rename files that the list shows. */
    if (explorer_has_unkept(explorer))
        explorer_keep(explorer, &(Error){0});
    open_picker(explorer, "");
}

const char *no_table(const Explorer *explorer) {
    return explorer->last_table ? NULL : "No data file is open; o opens one.";
}

void act_columns(Explorer *explorer, int unused) {
    (void)unused;
    explorer_preview(explorer, explorer->last_table);
}
