#include "popdial/app/intake.h"

#include "popdial/app/ask.h"
#include "popdial/app/loading.h"
#include "popdial/app/show.h"
#include "popdial/document/country.h"
#include "popdial/document/own_census.h"

static bool retry(Explorer *explorer, const Opening *opening, Error *error);

/* Worked out once: by the time a question is answered, the first example lies behind it. */
static Opening beside_open_tab(Explorer *explorer, const Opening *opening) {
    Opening asking = *opening;
    asking.prefers_best = true;
    asking.interactive = explorer->can_ask;
    asking.tables = explorer->can_ask ? sources_wpp(&explorer->sources, &explorer->arena) : NULL;
    asking.beside = explorer->tab ? arena_copy(&explorer->arena, tab_document(explorer->tab), 1,
                                               sizeof(Document))
                                  : NULL;
    return asking;
}

static bool accept_columns(Explorer *explorer, UNUSED const Dialog *dialog, UNUSED const Item *item,
                           Error *error) {
    Opening opening = explorer->opening;
    const Answer *answer = columns_answer(explorer);
    if (answer && !answer->good && worker_is_current(explorer->reader, TOPIC_COLUMNS)) {
        *error = answer->error;
        return false;
    }
    return retry(explorer, &opening, error);
}

static void preview(Explorer *explorer, const Opening *opening) {
    columns_open(explorer, opening)->accept = accept_columns;
}

void explorer_preview(Explorer *explorer, const Opening *opening) {
    Opening asking = beside_open_tab(explorer, opening);
    preview(explorer, &asking);
}

static void preview_instead(Explorer *explorer, UNUSED int key) {
    preview(explorer, &explorer->opening);
}

static bool accept_selection(Explorer *explorer, const Dialog *dialog, const Item *item,
                             Error *error) {
    if (!item)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
    Opening opening = explorer->opening;
    /* The UN's tables take the last select, which must not become this one. */
    if (opening.wpp && !opening.country && opening.selects.count > 0)
        opening.country = opening.selects.lines[opening.selects.count - 1];
    opening.selects = (Notes){0};
    notes_extend(&opening.selects, &explorer->arena, &explorer->opening.selects);
    if (dialog->subject != ASKS_SELECT)
        *(dialog->subject == ASKS_SHEET ? &opening.sheet : &opening.range) =
            arena_text(&explorer->arena, item->value);
    else
        notes_add(&opening.selects, &explorer->arena, arena_text(&explorer->arena, item->value));
    return retry(explorer, &opening, error);
}

static void ask_which(Explorer *explorer, const Opening *opening, const Choices *choices) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, "");
    dialog->title = arena_format(&dialog->arena, "Which %s?", choices->about);
    dialog->accept = accept_selection;
    dialog->subject = (int)choices->asks;
    if (choices->asks != ASKS_SHEET) {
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

    if (own_series_is_open(explorer))
        explorer->own_series = tab_opened(explorer->tab);
}

/* False if there is nothing to ask. */
static bool ask_about(Explorer *explorer, const Opened *opened) {
    const Opening *opening = &opened->opening;
    const Findings *findings = &opened->findings;
    if (findings->which_country)
        ask_which_country(explorer, opened, retry);
    else if (!opened->good && opened->choices.labels.count > 0)
        ask_which(explorer, opening, &opened->choices);
    else if (findings->unclear && explorer->can_ask)
        preview(explorer, opening);
    else if (findings->lack == LACKS_TABLES && explorer->can_ask)
        ask_for_tables(explorer, opening, retry);
    else if (findings->lack == LACKS_YEAR && opened->good)
        ask_for_year(explorer, opening, retry);
    else if (findings->lack == LACKS_RATES && opened->good)
        ask_whose_rates(explorer, opened, retry);
    else
        return false;
    return true;
}

/* Shows the document or a question about it. False if there is neither. */
static bool take_opened(Explorer *explorer, const Opened *opened) {
    if (!ask_about(explorer, opened)) {
        if (!opened->good)
            return false;
        show_opened(explorer, opened);
    }
    if (opened->good && opened->findings.read_table) {
        explorer->last_table = &opened->opening;
    }
    if (opened->good)
        sources_note_tables(&explorer->sources, &explorer->arena, &opened->opening);
    if (opened->findings.wpp)
        sources_note_wpp(&explorer->sources, &explorer->arena, opened->findings.wpp);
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

static bool retry(Explorer *explorer, const Opening *opening, UNUSED Error *error) {
    loading_start(explorer, opening, finish_loading);
    return true;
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
    Opening asking = beside_open_tab(explorer, opening);
    if (!opening->data && !opening->ages && !opening->census && !opening->base &&
        document_is_built_in(opening->name) && !country_tables(&explorer->arena, &asking))
        return explorer_open_now(explorer, opening, error);
    return retry(explorer, &asking, error);
}

void explorer_open_country(Explorer *explorer, const char *name) {
    Opening opening = beside_open_tab(explorer, &(Opening){.name = model_for_ages()->name});
    opening.wpp = sources_wpp(&explorer->sources, &explorer->arena);
    opening.country = name ? arena_text(&explorer->arena, name) : NULL;
    if (opening.wpp)
        loading_start(explorer, &opening, finish_loading);
    else
        ask_for_tables(explorer, &opening, retry);
}

void explorer_pick_country(Explorer *explorer, bool asks_folder) {
    Opening opening = beside_open_tab(explorer, &(Opening){.name = model_for_ages()->name});
    if (explorer->can_ask && own_census_is_in(tab_document(explorer->tab))) {
        Document census = *tab_document(explorer->tab);
        /* They speak of the present rates. */
        census.notes = (Notes){0};
        opening.census = arena_copy(&explorer->arena, &census, 1, sizeof census);
    }
    if (asks_folder)
        ask_for_folder(explorer, &opening, retry);
    else if (opening.census)
        loading_start(explorer, &opening, finish_loading);
    else
        explorer_open_country(explorer, NULL);
}

bool explorer_open_named(Explorer *explorer, const char *name, Error *error) {
    return explorer_open(explorer, &(Opening){.name = arena_text(&explorer->arena, name)}, error);
}

void explorer_show_something(Explorer *explorer) {
    if (!explorer->tab)
        explorer_open_named(explorer, FIRST_EXAMPLE, &(Error){0});
}
