#include "popdial/app/explorer.h"

#include "popdial/analysis/sensitivity.h"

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
    explorer->watch = watch_new();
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
    for (int i = 0; i < explorer->tab_count; i++)
        history_free(&explorer->tabs[i].history);
    arena_free(&explorer->arena);
    free(explorer);
}

void explorer_touch(Explorer *explorer) {
    explorer->keep_due = MISSING;
}

const Rivals *explorer_rivals(Explorer *explorer) {
    if (!explorer->rivals) {
        Rivals rivals = rivals_load(&explorer->arena);
        explorer->rivals = arena_copy(&explorer->arena, &rivals, 1, sizeof rivals);
    }
    return explorer->rivals;
}

void explorer_open_tab(Explorer *explorer, const Document *document) {
    explorer->tab = tab_for(explorer, document->scenario.model);
    explorer->playing = false;
    explorer->lesson = NULL;
    tab_open(explorer->tab, arena_copy(&explorer->arena, document, 1, sizeof *document));
}
