#include "popdial/app/intake.h"

#include "popdial/app/columns.h"
#include "popdial/app/loading.h"
#include "popdial/app/own_series.h"
#include "popdial/app/show.h"
#include "popdial/base/state.h"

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

static Opening beside_open_tab(Explorer *explorer, const Opening *opening) {
    Opening asking = *opening;
    asking.prefers_best = true;
    asking.beside = explorer->tab ? arena_copy(&explorer->arena, tab_document(explorer->tab), 1,
                                               sizeof(Document))
                                  : NULL;
    return asking;
}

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
    Opening asking = beside_open_tab(explorer, opening);
    columns_open(explorer, &asking)->accept = accept_columns;
}

static void preview_instead(Explorer *explorer, int key) {
    (void)key;
    explorer_preview(explorer, &explorer->opening);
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

static void show_opened(Explorer *explorer, const Opened *opened) {
    const Opening *opening = &opened->opening;
    const Document *document = &opened->document;
    if (document->lesson)
        explorer_show_step(explorer, document->lesson, 0);
    else
        explorer_show(explorer, document);
    sources_note_opened(&explorer->sources, &explorer->arena, explorer->tab, opening, document);
    if (!opening->wpp && (opening->data || opening->ages || document->notes.count > 0))
        explorer->last_table = opening;
    if (own_series_is_open(explorer))
        explorer->own_series = tab_opened(explorer->tab);
}

/* Shows the document or a question about it. False if there is neither. */
static bool take_opened(Explorer *explorer, const Opened *opened) {
    bool asks = !opened->good && opened->choices.labels.count > 0;
    if (!opened->good && !asks && !(opened->unclear && explorer->can_ask))
        return false;
    if (opened->good)
        show_opened(explorer, opened);
    else if (asks)
        ask_which(explorer, &opened->opening, &opened->choices);
    else
        explorer_preview(explorer, &opened->opening);
    if (opened->opening.wpp)
        remember_folder(opened->opening.wpp);
    return true;
}

static bool finish_loading(Explorer *explorer, const Opened *opened) {
    if (opened->good)
        dialog_close(&explorer->dialog);
    if (take_opened(explorer, opened))
        return true;
    if (explorer->dialog.kind == DIALOG_NONE)
        explorer->message = opened->error;
    else
        dialog_refuse(&explorer->dialog, &opened->error);
    return false;
}

bool explorer_open_now(Explorer *explorer, const Opening *opening, Error *error) {
    Arena arena = {0};
    Opening asking = beside_open_tab(explorer, opening);
    const Opened *opened = question_open_now(&arena, &asking, NULL);
    bool taken = take_opened(explorer, opened);
    if (taken)
        arena_adopt(&explorer->arena, &arena);
    else
        *error = opened->error;
    arena_free(&arena);
    return taken;
}

bool explorer_open(Explorer *explorer, const Opening *opening, Error *error) {
    if (!opening->data && !opening->ages && !opening->wpp && document_is_built_in(opening->name))
        return explorer_open_now(explorer, opening, error);
    Opening asking = beside_open_tab(explorer, opening);
    loading_start(explorer, &asking, finish_loading);
    return true;
}

bool explorer_open_named(Explorer *explorer, const char *name, Error *error) {
    return explorer_open(explorer, &(Opening){.name = arena_text(&explorer->arena, name)}, error);
}

void explorer_show_something(Explorer *explorer) {
    if (!explorer->tab)
        explorer_open_named(explorer, FIRST_EXAMPLE, &(Error){0});
}
