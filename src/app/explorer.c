#include "popdial/app/explorer.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/app/tab.h"

#include <stdlib.h>
#include <string.h>

static Tab *tab_for(Explorer *explorer, const Model *model) {
    for (int i = 0; i < explorer->tab_count; i++)
        if (strcmp(explorer->tabs[i].model->tab, model->tab) == 0)
            return &explorer->tabs[i];
    explorer->tabs[explorer->tab_count].model = model;
    return &explorer->tabs[explorer->tab_count++];
}

Explorer *explorer_new(Error *error) {
    Worker *worker = worker_new(error);
    Worker *reader = worker ? worker_new(error) : NULL;
    if (!reader) {
        if (worker)
            worker_free(worker);
        return NULL;
    }
    Explorer *explorer = heap_new(1, sizeof *explorer);
    explorer->worker = worker;
    explorer->reader = reader;
    explorer->percent = DEFAULT_PERCENT;
    explorer->keeping.run = kept_new_run(&explorer->arena);
    explorer->watch = watch_new();
    explorer->answered_at = explorer->guess = MISSING;
    explorer->keep_due = explorer->look_due = UNBOUNDED;
    for (size_t i = 0; i < model_count(); i++)
        tab_for(explorer, model_at(i));
    return explorer;
}

void explorer_free(Explorer *explorer) {
    worker_free(explorer->worker);
    worker_free(explorer->reader);
    dialog_close(&explorer->dialog);
    watch_free(&explorer->watch);
    kept_release(&explorer->own.claim);
    for (int i = 0; i < explorer->tab_count; i++) {
        history_free(&explorer->tabs[i].history);
        kept_release(&explorer->keeping.autosaves[i].claim);
    }
    arena_free(&explorer->arena);
    free(explorer);
}

void explorer_touch(Explorer *explorer) {
    if (isinf(explorer->keep_due))
        explorer->keep_due = MISSING;
}

const GrowthLaws *explorer_growth_laws(Explorer *explorer) {
    if (!explorer->laws) {
        GrowthLaws laws = growth_laws_load(&explorer->arena);
        explorer->laws = arena_copy(&explorer->arena, &laws, 1, sizeof laws);
    }
    return explorer->laws;
}

bool explorer_on_first_example(const Explorer *explorer) {
    const Document *document = tab_document(explorer->tab);
    return document->origin == FROM_BUNDLE && document->notes.count == 0 && !explorer->lesson &&
           strcmp(document->scenario.about.name, FIRST_EXAMPLE) == 0;
}

Autosave *explorer_autosave(Explorer *explorer, const Tab *tab) {
    return &explorer->keeping.autosaves[tab - explorer->tabs];
}

/* What cannot be written now is tried again with the rest, and stands in the way of quitting. */
static void put_away(Explorer *explorer, const Tab *tab) {
    Keeping *keeping = &explorer->keeping;
    Autosave *autosave = explorer_autosave(explorer, tab);
    if (autosave_keep(autosave, tab, keeping->run, &(Error){0})) {
        keeping->left_some |= autosave->claim.path != NULL;
        return;
    }
    keeping->stranded =
        arena_grow(&explorer->arena, keeping->stranded, keeping->stranded_count, sizeof(Stranded));
    keeping->stranded[keeping->stranded_count++] = (Stranded){tab_snapshot(tab), tab->model->name};
}

static void open_document(Explorer *explorer, const Document *document, bool takes_pins) {
    Document pinned = *document;
    if (takes_pins && explorer->tab && !explorer->lesson)
        pins_follow(explorer->tab, NULL, &pinned);
    explorer->tab = tab_for(explorer, document->scenario.model);
    put_away(explorer, explorer->tab);
    explorer->playing = false;
    explorer->lesson = NULL;
    tab_open_as(explorer->tab, arena_copy(&explorer->arena, document, 1, sizeof *document),
                &pinned);
    autosave_follow(explorer_autosave(explorer, explorer->tab), explorer->tab);
}

/* Saved work opens as it was saved. */
void explorer_open_tab(Explorer *explorer, const Document *document) {
    open_document(explorer, document, !document->resumed && !document->path);
}

void explorer_open_step(Explorer *explorer, const Document *document) {
    open_document(explorer, document, false);
}

void explorer_enter_tab(Explorer *explorer, Tab *tab) {
    Document document = *tab_document(tab);
    if (document.origin != FROM_FILE && !explorer->lesson)
        pins_follow(explorer->tab, tab, &document);
    explorer->tab = tab;
    if (!document_equal(&document, tab_document(tab)))
        tab_edit(tab, &document);
}
