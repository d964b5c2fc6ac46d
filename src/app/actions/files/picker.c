/* The list of everything that can be opened. */
#include "../handlers.h"
#include "browse.h"

#include "popdial/app/intake.h"
#include "popdial/app/loading.h"
#include "popdial/app/resume.h"
#include "popdial/app/show.h"
#include "popdial/base/text.h"
#include "popdial/document/bundled.h"

#include <ctype.h>
#include <string.h>

enum {
    ITEM_COUNTRIES = BROWSE_FOLDER + 1,
    ITEM_COUNTRY,
    ITEM_FIGURES,
    ITEM_FILES,
    ITEM_RATES,
    ITEM_LESSONS,
    ITEM_EQUATIONS,
    ITEM_OWN_DATA,
    ITEM_KEPT
};

static void add_doors(Dialog *dialog) {
    static const Item doors[] = {
        {.label = "Type my figures",
         .detail = "A few censuses or counts, from paper",
         .id = ITEM_FIGURES},
        {.label = "See any country",
         .detail = "The UN's figures, from 1950 to 2100; or type its name",
         .id = ITEM_COUNTRIES},
        {.label = "Open my own file",
         .detail = "Counts or a census, from a CSV or a workbook",
         .id = ITEM_FILES},
        {.label = "Take a lesson", .detail = "A few guided steps, for a class", .id = ITEM_LESSONS},
        {.label = "Write a model",
         .detail = "Type equations, and get their sliders",
         .id = ITEM_EQUATIONS}};
    for (size_t i = 0; i < COUNT_OF(doors); i++) {
        dialog_add(dialog, doors[i]);
        dialog->items[dialog->item_count - 1].group = "What would you like to do?";
    }
}

static void add_built_in(Dialog *dialog) {
    Arena arena = {0};
    Table catalogue = bundled_catalogue(&arena);
    for (size_t i = 0; i < catalogue.row_count; i++) {
        const Cell *row = table_row(&catalogue, i);
        bool lesson = bundled_is_lesson(row);
        bool written = model_find(row[CATALOGUE_MODEL].text, &(Error){0})->define;
        dialog_add(dialog, (Item){.group = lesson    ? "Take a lesson"
                                           : written ? "Explore wildlife, harvests and epidemics"
                                                     : "Project a place's people",
                                  .label = row[lesson ? CATALOGUE_TITLE : CATALOGUE_NAME].text,
                                  .detail = row[CATALOGUE_SUMMARY].text,
                                  .value = row[CATALOGUE_NAME].text,
                                  .also = text_clean(&dialog->arena, row[CATALOGUE_TITLE].text),
                                  .unlisted = lesson});
    }
    for (size_t i = 0; i < model_count(); i++)
        dialog_add(dialog, (Item){.group = "Start from a bare model",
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

static void add_own_rates(const Explorer *explorer, Dialog *dialog) {
    if (tab_scenario(explorer->tab)->model == model_for_ages())
        dialog_add(dialog, (Item){.group = dialog->items[dialog->item_count - 1].group,
                                  .label = "Use my own rates",
                                  .detail = "Fertility, a life table or migrants, from a file",
                                  .id = ITEM_RATES});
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

static void add_countries(Dialog *dialog, const WppPlaces *places) {
    for (size_t i = 0; i < places->count; i++)
        dialog_add(dialog, (Item){.group = "A country or region, on the UN's latest figures",
                                  .label = places->places[i].name,
                                  .detail = places->places[i].short_names,
                                  .id = ITEM_COUNTRY,
                                  .unlisted = true});
}

/* "ken" and "kenya" are on their way to a bundled scenario, but "KEN" and "Kenya" are not. */
static const char *country_meant(const Dialog *dialog, const WppPlaces *places) {
    const WppPlace *place = wpp_place_named(places, dialog->typed);
    for (const Item *item = dialog->items; place && item < dialog->items + dialog->item_count;
         item++)
        if (item->id != ITEM_COUNTRY &&
            strncmp(item->label, dialog->typed, strlen(dialog->typed)) == 0)
            return NULL;
    return place ? place->name : NULL;
}

static const char *refill(const Explorer *explorer, Dialog *dialog) {
    const Opened *listed = loading_places(explorer);
    /* A whole path takes the place of the folder that was offered. */
    if (text_starts(dialog->typed, ".//") || text_starts(dialog->typed, "./~/"))
        memmove(dialog->typed, dialog->typed + 2, strlen(dialog->typed) - 1);
    if (browse_moved(dialog)) {
        if (!*dialog->folder) {
            add_own_data(explorer, dialog);
            add_doors(dialog);
            add_own_rates(explorer, dialog);
            add_built_in(dialog);
            add_kept(dialog);
        }
        browse_add_files(dialog);
        if (!*dialog->folder && listed)
            add_countries(dialog, &listed->places);
    }
    dialog->meant = listed ? country_meant(dialog, &listed->places) : NULL;
    return file_name(dialog->typed);
}

/* While the countries are not listed, a name such as "Chad" or "Japan" may be one of them. */
static bool may_be_unlisted(const Dialog *dialog, const Item *item) {
    bool capital = isupper((unsigned char)*dialog->typed);
    bool differs = strncmp(item->label, dialog->typed, strlen(dialog->typed)) != 0;
    return dialog->selected == 0 && dialog->awaits_places && capital && differs;
}

static void open_picker(Explorer *explorer, const char *typed);

static bool accept_choice(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    Arena arena = {0};
    const char *typed = file_expand(&arena, dialog->typed);
    bool typed_a_file = file_exists(typed) && !file_is_folder(typed) && dialog->selected == 0;
    bool good = true;
    if (!item || typed_a_file || may_be_unlisted(dialog, item))
        good = explorer_open_named(explorer, typed, error);
    else if (item->id == BROWSE_FOLDER)
        open_picker(explorer, arena_format(&arena, "%s/", item->value));
    else if (item->id == ITEM_COUNTRIES)
        explorer_open_country(explorer, NULL);
    else if (item->id == ITEM_FIGURES)
        ask_for_figures(explorer, NULL);
    else if (item->id == ITEM_RATES)
        ask_for_rates(explorer);
    else if (item->id == ITEM_FILES)
        open_picker(explorer, "./");
    else if (item->id == ITEM_LESSONS)
        act_lessons(explorer, 0);
    else if (item->id == ITEM_EQUATIONS)
        ask_new_model(explorer);
    else if (item->id == ITEM_COUNTRY)
        explorer_open_country(explorer, item->value);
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
    dialog->hint = "type a name, country or path  Tab complete  ↑↓ pick  Enter open  Esc cancel";
    dialog->accept = accept_choice;
    dialog->refill = refill;
    if (!sources_wpp(&explorer->sources, &dialog->arena))
        dialog->unmatched = "Nothing here matches. For a country, Enter offers the UN's tables.";
    if (strcmp(typed, "./") == 0)
        dialog->body = "Pick a file, or type its path. A pasted table opens too.";
    dialog->takes_path = true;
    dialog->awaits_places = worker_is_waiting(explorer->reader, TOPIC_PLACES);
    snprintf(dialog->typed, sizeof dialog->typed, "%s", typed);
    dialog_filter(explorer);
}

void act_open(Explorer *explorer, UNUSED int amount) {
    /* Keeping it later would rename files that the list shows. */
    if (explorer_has_unkept(explorer))
        explorer_keep(explorer, &(Error){0});
    loading_list_places(explorer, sources_wpp(&explorer->sources, &explorer->arena));
    open_picker(explorer, "");
}

void act_countries(Explorer *explorer, int ask_folder) {
    explorer_pick_country(explorer, ask_folder);
}

const char *no_table(const Explorer *explorer) {
    return explorer->last_table || has_typed_figures(explorer)
               ? NULL
               : "No data file is open; o opens one.";
}

void act_columns(Explorer *explorer, UNUSED int amount) {
    if (has_typed_figures(explorer))
        ask_for_figures(explorer, tab_scenario(explorer->tab));
    else
        explorer_preview(explorer, explorer->last_table);
}
