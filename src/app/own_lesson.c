#include "popdial/app/own_lesson.h"

#include <string.h>

LessonStep own_lesson_capture(const Explorer *explorer) {
    const Tab *tab = explorer->tab;
    Document shown = tab_snapshot(tab);
    LessonStep step = {.document = {.scenario = shown.scenario, .origin = FROM_FILE},
                       .view = tab->view,
                       .outcome = {shown.look.output, tab->outcome.time},
                       .dial = tab->dial,
                       .below = tab->below,
                       .bands = tab->bands,
                       .zoomed = explorer->zoom == ZOOM_SIDE};
    memcpy(step.document.pins, shown.pins, sizeof shown.pins);
    return step;
}

static Document file_of(const Lesson *lesson, int index) {
    Document document = lesson->steps[index].document;
    document.lesson = lesson;
    document.look = (Look){0};
    return document;
}

bool own_lesson_keep(Explorer *explorer, Error *error) {
    OwnLesson *own = &explorer->own;
    const char *run = explorer->keeping.run;
    if (!own->lesson ||
        (own->lesson == own->safe && (!own->claim.path || kept_renew(&own->claim, run, "lesson"))))
        return true;
    Document document = file_of(own->lesson, 0);
    if (!kept_write(&own->claim, run, "lesson", &document, error))
        return false;
    own->safe = own->lesson;
    return true;
}

bool own_lesson_take(Explorer *explorer, const Lesson *lesson, Error *error) {
    if (lesson == explorer->own.lesson)
        return true;
    if (!own_lesson_keep(explorer, error))
        return false;
    const Source *source = sources_of_lesson(&explorer->sources, lesson);
    explorer->keeping.left_some |= explorer->own.claim.path != NULL;
    kept_release(&explorer->own.claim);
    explorer->own = (OwnLesson){lesson, lesson, lesson, source ? source->path : NULL, NULL, {0}};
    return true;
}

/* Whatever shows the old one goes on to the new. */
static void replace(Explorer *explorer, const Lesson *lesson) {
    const Lesson *old = explorer->own.lesson;
    explorer->own.lesson = lesson;
    explorer->left = explorer->left == old ? NULL : explorer->left;
    if (old && explorer->lesson == old) {
        explorer->lesson = lesson;
        explorer->lesson_step = explorer->lesson_step < lesson->count ? explorer->lesson_step : 0;
    }

    explorer->guess = MISSING;
}

void own_lesson_splice(Explorer *explorer, int index, int removed, const LessonStep *step) {
    const Lesson *old =
        explorer->own.lesson ? explorer->own.lesson : &(Lesson){"My lesson", NULL, 0};
    Arena scratch = {0};
    LessonStep *steps = arena_new(&scratch, (size_t)old->count + 1, sizeof *steps);
    int count = 0;
    for (int i = 0; i <= old->count; i++) {
        if (i == index && step)
            steps[count++] = *step;
        if (i < old->count && (i < index || i >= index + removed))
            steps[count++] = old->steps[i];
    }
    replace(explorer, lesson_new(&explorer->arena, old->title, steps, count));
    arena_free(&scratch);
}

void own_lesson_rename(Explorer *explorer, const char *title) {
    const Lesson *old = explorer->own.lesson;
    replace(explorer, lesson_new(&explorer->arena, title, old->steps, old->count));
}

static bool take_changes(Explorer *explorer, Error *error) {
    const LessonStep *old = explorer_lesson_step(explorer);
    if (!own_lesson_take(explorer, explorer->lesson, error))
        return false;
    if (document_equal(&old->document, tab_document(explorer->tab)))
        return true;
    LessonStep step = own_lesson_capture(explorer);
    step.text = old->text;
    step.guess = old->guess;
    if (!lesson_check_text(&explorer->arena, &step, error))
        return PLACED(error, "this step's text no longer fits it");
    own_lesson_splice(explorer, explorer->lesson_step, 1, &step);
    return true;
}

bool own_lesson_save(Explorer *explorer, const char *path, Error *error) {
    OwnLesson *own = &explorer->own;
    if (explorer->lesson && !take_changes(explorer, error))
        return false;
    if (!own->lesson)
        return REFUSE(error, "there is no lesson to save");
    Document document = file_of(own->lesson, explorer->lesson ? explorer->lesson_step : 0);
    if (!document_save(path, &document, error))
        return false;
    kept_discard(&own->claim);
    own->safe = own->saved = own->lesson;
    own->path = arena_text(&explorer->arena, path);
    sources_note_saved(&explorer->sources, &explorer->arena, explorer->tab, own->path, &document);
    return true;
}
