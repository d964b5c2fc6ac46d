/* Going through a lesson. */
#include "act.h"

#include "popdial/app/view.h"
#include "popdial/document/bundled.h"

const LessonStep *explorer_lesson_step(const Explorer *explorer) {
    return explorer->lesson ? &explorer->lesson->steps[explorer->lesson_step] : NULL;
}

const char *explorer_lesson_text(const Explorer *explorer, Arena *arena) {
    const Answer *answer = worker_answer(explorer->worker, TOPIC_LESSON);
    if (worker_is_current(explorer->worker, TOPIC_LESSON) && answer->good)
        return answer->text;
    const char *text =
        lesson_quote(arena, explorer_lesson_step(explorer), false, NULL, &(Error){0});
    return text ? text : "";
}

void teaching_show(Explorer *explorer, const Lesson *lesson, int index) {
    const LessonStep *step = &lesson->steps[index];
    if (step->zoomed || (explorer->lesson && explorer_lesson_step(explorer)->zoomed))
        explorer->zoom = step->zoomed ? ZOOM_SIDE : ZOOM_NONE;
    explorer->left = NULL;
    explorer_show(explorer, &step->document);
    Tab *tab = explorer->tab;
    explorer->lesson = lesson;
    explorer->lesson_step = index;
    tab->outcome = step->outcome;
    tab->view = view_applies(step->view, tab) ? step->view : VIEW_CHART;
    tab->dial = step->dial == NOT_FOUND ? tab->dial : step->dial;
}

const char *no_lesson(const Explorer *explorer) {
    if (explorer->lesson)
        return NULL;
    return explorer->left ? "You have left the lesson; t and Enter go back to it."
                          : "No lesson is open; t lists them.";
}

void teaching_leave(Explorer *explorer) {
    if (explorer->lesson && explorer->lesson_step + 1 < explorer->lesson->count) {
        explorer->left = explorer->lesson;
        SAY(explorer, "You left the lesson at step %d; t and Enter go back to it.",
            explorer->lesson_step + 1);
    }
    explorer->lesson = NULL;
}

static bool accept_lesson(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    (void)dialog;
    if (item->key)
        return explorer_open(explorer,
                             &(Opening){.name = arena_text(&explorer->arena, item->value)}, error);
    teaching_show(explorer, explorer->left, explorer->lesson_step);
    return true;
}

void act_lessons(Explorer *explorer, int unused) {
    (void)unused;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Lessons");
    Table catalogue = bundled_catalogue(&dialog->arena);
    dialog->accept = accept_lesson;
    if (explorer->left)
        dialog_add(dialog, (Item){.label = arena_format(&dialog->arena, "Back to step %d",
                                                        explorer->lesson_step + 1),
                                  .detail = explorer->left->title});
    int key = '1';
    for (size_t i = 0; i < catalogue.row_count; i++) {
        const Cell *row = table_row(&catalogue, i);
        if (bundled_is_lesson(row))
            dialog_add(dialog, (Item){.label = row[CATALOGUE_TITLE].text,
                                      .detail = row[CATALOGUE_SUMMARY].text,
                                      .value = row[CATALOGUE_NAME].text,
                                      .key = key++});
    }
    dialog_filter(explorer);
}

void act_lesson_step(Explorer *explorer, int direction) {
    int index = explorer->lesson_step + direction;
    if (index >= 0 && index < explorer->lesson->count)
        teaching_show(explorer, explorer->lesson, index);
    else
        SAY(explorer, index < 0 ? "This is the first step."
                                : "That is the end. Esc leaves the lesson; t lists the others.");
}
