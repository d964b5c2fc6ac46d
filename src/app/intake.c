#include "popdial/app/intake.h"

#include "popdial/app/columns.h"
#include "popdial/app/own_series.h"
#include "popdial/app/reload.h"
#include "popdial/app/show.h"
#include "popdial/base/state.h"
#include "popdial/document/data_model.h"
#include "popdial/document/query.h"

#include <unistd.h>

#define FOLDER_MEMORY "wpp-folder"

static void remember_folder(const char *folder) {
    char here[4096];
    Arena arena = {0};
    if (*folder != '/' && getcwd(here, sizeof here))
        folder = arena_format(&arena, "%s/%s", here, folder);
    /* If this fails, the folder is only asked for again. */
    state_remember(FOLDER_MEMORY, folder, &(Error){0});
    arena_free(&arena);
}

const char *explorer_last_folder(Explorer *explorer) {
    return state_recall(&explorer->arena, FOLDER_MEMORY);
}

enum { CHOOSING_SHEET = 1 };

static bool accept_columns(Explorer *explorer, const Dialog *dialog, const Item *item,
                           Error *error) {
    (void)dialog, (void)item;
    Opening opening = explorer->opening;
    const Answer *answer = columns_answer(explorer);
    if (answer && !answer->good && worker_is_current(explorer->reader, TOPIC_COLUMNS)) {
        *error = answer->error;
        return false;
    }
    return explorer_open(explorer, &opening, error);
}

void explorer_preview(Explorer *explorer, const Opening *opening) {
    columns_open(explorer, opening)->accept = accept_columns;
}

static void preview_instead(Explorer *explorer, int key) {
    (void)key;
    explorer_preview(explorer, &explorer->opening);
}

/* Whether it is a table that could not be understood, rather than no table or a bad option. */
static bool is_unclear_table(const Opening *opening) {
    Arena arena = {0};
    Reading reading;
    DataQuery query = opening_query(opening, question_data_file(opening), WANT_EITHER);
    bool unclear = (opening->data || opening->ages || data_model_wanted(opening->name)) &&
                   !data_read(&arena, &query, &reading, &(Error){0}) &&
                   reading.glimpse.column_count > 1;
    arena_free(&arena);
    return unclear;
}

static bool accept_selection(Explorer *explorer, const Dialog *dialog, const Item *item,
                             Error *error) {
    if (!item)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
    Opening opening = explorer->opening;
    opening.selects = (Notes){0};
    notes_extend(&opening.selects, &explorer->arena, &explorer->opening.selects);
    if (dialog->subject == CHOOSING_SHEET)
        opening.sheet = arena_text(&explorer->arena, item->value);
    else
        notes_add(&opening.selects, &explorer->arena, arena_text(&explorer->arena, item->value));
    return explorer_open(explorer, &opening, error);
}

static void ask_which(Explorer *explorer, const Opening *opening, const Choices *choices) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, "");
    dialog->title = arena_format(&dialog->arena, "Which %s?", choices->about);
    dialog->accept = accept_selection;
    dialog->subject = choices->of_sheets ? CHOOSING_SHEET : 0;
    if (!choices->of_sheets && !opening->wpp) {
        dialog->any_key = preview_instead;
        dialog->hint = "type to filter  ↑↓ pick  Enter open  Tab see the table  Esc cancel";
    }
    for (size_t i = 0; i < choices->labels.count; i++)
        dialog_add(dialog,
                   (Item){.label = choices->labels.lines[i],
                          .detail = i < choices->details.count ? choices->details.lines[i] : NULL});
    dialog_filter(explorer);
    explorer->opening = *opening;
}

bool explorer_open(Explorer *explorer, const Opening *opening, Error *error) {
    Arena arena = {0};
    Choices choices = {0};
    Opening asking = *opening;
    Document document;
    asking.choices = &choices;
    asking.prefers_best = true;
    asking.beside = explorer->tab ? tab_document(explorer->tab) : NULL;
    bool opened = opening_open(&arena, &asking, &document, error);
    if (opened) {
        arena_adopt(&explorer->arena, &arena);
        if (document.lesson)
            explorer_show_step(explorer, document.lesson, 0);
        else
            explorer_show(explorer, &document);
        reload_note_file(explorer, opening, &document);
        if (!opening->wpp && (opening->data || opening->ages || document.notes.count > 0))
            explorer->last_table = arena_copy(&explorer->arena, opening, 1, sizeof *opening);
        if (own_series_is_open(explorer))
            explorer->own_series = tab_opened(explorer->tab);
    } else if (choices.labels.count > 0) {
        ask_which(explorer, opening, &choices);
    } else if (explorer->can_ask && is_unclear_table(opening)) {
        explorer_preview(explorer, opening);
        opened = true;
    }
    if (opening->wpp && (opened || choices.labels.count > 0))
        remember_folder(opening->wpp);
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
