/* A scenario file that is saved again is opened again. A broken edit leaves the last good model. */
#include "popdial/app/reload.h"

#include "popdial/app/show.h"
#include "popdial/app/view.h"

#include <string.h>

static const double LOOK_SECONDS = 0.5;

void reload_note_file(Explorer *explorer, const Opening *opening, const Document *document) {
    if (document->path && !spool_is_needed(document->path))
        explorer->sources.latest = (Source){
            .opening = *opening, .path = document->path, .stamp = file_stamp(document->path)};
    explorer->sources.latest.teaches = document->path && document->lesson;
}

/* Sliders that the user has moved stay where they are, unless the edit gave them a new value. */
static void carry_over(const Scenario *opened, const Scenario *moved, Scenario *fresh) {
    for (int i = 0; i < moved->model->param_count; i++) {
        for (int k = 0; k < fresh->model->param_count; k++) {
            const Param *param = &fresh->model->params[k];
            if (strcmp(param->name, moved->model->params[i].name) == 0 &&
                fresh->params[k] == opened->params[i] &&
                param_check(param, moved->params[i], &(Error){0}))
                fresh->params[k] = moved->params[i];
        }
    }
}

static void show_again(Explorer *explorer, const Document *document) {
    Tab before = *explorer->tab;
    Scenario opened = tab_opened(&before)->scenario;
    Scenario moved = *tab_scenario(&before);
    int step = explorer->lesson ? explorer->lesson_step : 0;
    if (document->lesson) {
        explorer_show_step(explorer, document->lesson, step < document->lesson->count ? step : 0);
        return;
    }
    explorer_show(explorer, document);
    Tab *tab = explorer->tab;
    Scenario fresh = document->scenario;
    if (strcmp(fresh.model->name, moved.model->name) != 0)
        return;
    carry_over(&opened, &moved, &fresh);
    tab_edit_scenario(tab, &fresh);
    tab->outcome.output =
        before.outcome.output < fresh.model->output_count ? before.outcome.output : 0;
    if (before.outcome.time != moved.end)
        tab->outcome.time = number_clamp(before.outcome.time, fresh.start, fresh.end);
    tab->dial = before.dial >= DIAL_STEP || before.dial < fresh.model->param_count ? before.dial
                                                                                   : tab->dial;
    tab->view = view_applies(before.view, tab) ? before.view : VIEW_CHART;
}

static void reload(Explorer *explorer) {
    Source *source = &explorer->sources.latest;
    Arena arena = {0};
    Document document;
    if (opening_open(&arena, &source->opening, &document, &source->fault)) {
        arena_adopt(&explorer->arena, &arena);
        show_again(explorer, &document);
        source->fault = (Error){0};
        source->teaches = document.lesson != NULL;
        SAY(explorer, "Reloaded %s.", source->path);
    }
    arena_free(&arena);
}

bool explorer_shows_source(const Explorer *explorer) {
    const Source *source = &explorer->sources.latest;
    const char *shown =
        explorer->tab->save_path ? explorer->tab->save_path : tab_document(explorer->tab)->path;
    return source->path &&
           ((explorer->lesson && source->teaches) || (shown && strcmp(shown, source->path) == 0));
}

void reload_follow(Explorer *explorer, double now) {
    Source *source = &explorer->sources.latest;
    const char *path = explorer_shows_source(explorer) ? source->path : NULL;
    explorer->look_due = watch_follow(&explorer->watch, path) ? UNBOUNDED : now + LOOK_SECONDS;
    /* A dialog's items are about the open scenario, so it is left to finish. */
    if (!path || explorer->dialog.kind != DIALOG_NONE)
        return;
    FileStamp stamp = file_stamp(path);
    if (stamp.inode != 0 && !file_stamps_equal(stamp, source->stamp)) {
        source->stamp = stamp;
        reload(explorer);
    }
}
