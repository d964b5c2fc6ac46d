/* A scenario file that is saved again is read again. A broken edit leaves the last good model. */
#include "popdial/app/loading.h"

#include "popdial/app/show.h"
#include "popdial/app/task.h"
#include "popdial/document/merge.h"

#include <string.h>

static const double LOOK_SECONDS = 0.5;

Source *reload_source(const Explorer *explorer) {
    Source *lesson = sources_of_lesson(&explorer->sources, explorer->lesson);
    return lesson ? lesson : sources_of_tab(&explorer->sources, explorer->tab);
}

static bool same_model(const Document *a, const Document *b) {
    return strcmp(a->scenario.model->name, b->scenario.model->name) == 0;
}

/* False if the edit leaves nothing for the user's changes to apply to. */
static bool apply_edit(Explorer *explorer, const Document *before, const Document *after) {
    Tab *tab = explorer->tab;
    Document merged;
    if (!same_model(before, after) || !same_model(tab_document(tab), after) ||
        !document_merge(&explorer->arena, before, tab_document(tab), after, &merged))
        return false;
    /* The edit may overrule what the user did. A failure is met again at the next keeping. */
    Autosave *autosave = explorer_autosave(explorer, tab);
    autosave_keep(autosave, tab, explorer->keeping.run, &(Error){0});
    tab_reload(tab, after, &merged);
    autosave_carry(autosave, tab);

    return true;
}

static void apply_to_lesson(Explorer *explorer, const Lesson *lesson) {
    const LessonStep *before = explorer_lesson_step(explorer);
    int index = before && explorer->lesson_step < lesson->count ? explorer->lesson_step : 0;
    const LessonStep *after = &lesson->steps[index];
    OwnLesson *own = &explorer->own;
    if (own->lesson && own->lesson == explorer->lesson)
        own->lesson = own->safe = own->saved = lesson;
    bool same_step = before && index == explorer->lesson_step && before->view == after->view &&
                     before->zoomed == after->zoomed && before->dial == after->dial &&
                     before->outcome.output == after->outcome.output &&
                     before->outcome.time == after->outcome.time;
    if (same_step && apply_edit(explorer, &before->document, &after->document))
        explorer->lesson = lesson;
    else
        explorer_show_step(explorer, lesson, index);
}

static bool finish_reload(Explorer *explorer, const Opened *opened) {
    Source *source = explorer->sources.reloading;
    const Document *document = &opened->document;
    source->fault = opened->good ? (Error){0} : opened->error;
    if (!opened->good)
        return false;
    if (document->lesson)
        apply_to_lesson(explorer, document->lesson);
    else if (explorer->lesson || !apply_edit(explorer, &source->document, document))
        explorer_show(explorer, document);
    else if (document->wants_fit && !merge_same_problem(&source->document, document))
        explorer_fit(explorer, "");
    source->tab = explorer->tab;
    source->document = *document;
    source->stamp = source->tried;
    SAY(explorer, "Reloaded %s.", source->path);
    return true;
}

/* A relative path leads nowhere once the working folder has been deleted and made again. */
static void find_again(Explorer *explorer, Source *source) {
    if (file_exists(source->path) || !file_exists(source->full_path))
        return;
    source->opening.name = source->path = source->full_path;
    if (!source->document.lesson)
        explorer->tab->save_path = source->path;
}

void reload_follow(Explorer *explorer, double now) {
    Source *source = reload_source(explorer);
    bool watched = watch_follow(&explorer->watch, source ? source->full_path : NULL);
    explorer->look_due = watched ? UNBOUNDED : now + LOOK_SECONDS;
    /* A dialog's items are about the open scenario, so it is left to finish. */
    if (!source || explorer->dialog.kind != DIALOG_NONE || explorer->loading.name)
        return;
    find_again(explorer, source);
    FileStamp stamp = file_stamp(source->path);
    if (stamp.inode != 0 && !file_stamps_equal(stamp, source->tried)) {
        source->tried = stamp;
        explorer->sources.reloading = source;
        loading_start(explorer, &source->opening, finish_reload);
    }
}
