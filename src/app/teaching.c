/* Going through a lesson. */
#include "act.h"

#include "popdial/app/view.h"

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
    explorer_show(explorer, &step->document);
    Tab *tab = explorer->tab;
    explorer->lesson = lesson;
    explorer->lesson_step = index;
    tab->outcome = step->outcome;
    tab->view = view_applies(step->view, tab) ? step->view : VIEW_CHART;
    tab->dial = step->dial == NOT_FOUND ? tab->dial : step->dial;
}

const char *no_lesson(const Explorer *explorer) {
    return explorer->lesson ? NULL : "No lesson is open; t lists them.";
}

void act_lesson_step(Explorer *explorer, int direction) {
    int index = explorer->lesson_step + direction;
    if (index >= 0 && index < explorer->lesson->count)
        teaching_show(explorer, explorer->lesson, index);
    else
        SAY(explorer, index < 0 ? "This is the first step."
                                : "That is the end. Esc leaves the lesson; t lists the others.");
}
