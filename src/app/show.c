#include "popdial/app/show.h"

#include "popdial/app/task.h"

#include "popdial/solve/added.h"
#include "popdial/solve/past.h"

#include <ctype.h>

static const char *sentence(Arena *arena, const Notes *notes) {
    char *text = arena_format(arena, "%s. ", notes_join(notes, arena, "; "));
    text[0] = (char)toupper((unsigned char)text[0]);
    return text;
}

static void present(Explorer *explorer, const Document *document) {

    const char *read =
        document->notes.count == 0 ? "" : sentence(&explorer->arena, &document->notes);
    SAY(explorer, "%s", read);
    if (document->wants_best)
        explorer_fit_best(explorer, read);
    else if (document->wants_fit)
        explorer_fit(explorer, read);
}

void explorer_show(Explorer *explorer, const Document *document) {
    explorer_open_tab(explorer, document);
    present(explorer, document);
}

void explorer_show_step(Explorer *explorer, const Lesson *lesson, int index) {
    const LessonStep *step = &lesson->steps[index];
    if (step->zoomed || (explorer->lesson && explorer_lesson_step(explorer)->zoomed))
        explorer->zoom = step->zoomed ? ZOOM_SIDE : ZOOM_NONE;
    explorer->left = NULL;
    explorer_open_step(explorer, &step->document);
    present(explorer, &step->document);
    Tab *tab = explorer->tab;
    explorer->lesson = lesson;
    explorer->lesson_step = index;
    tab->outcome =
        (Outcome){added_source(&step->document.scenario, step->outcome.output), step->outcome.time};
    tab->view = step->view;
    tab->bands = tab->bands || step->bands;
    tab->below = step->below != 0 ? step->below : tab->below;
    explorer->guess = MISSING;
    tab->dial = step->dial == NOT_FOUND ? tab->dial : step->dial;
}

void explorer_leave_lesson(Explorer *explorer) {
    if (explorer->lesson && explorer->lesson_step + 1 < explorer->lesson->count) {
        explorer->left = explorer->lesson;
        SAY(explorer, "You left the lesson at step %d; t and Enter go back to it.",
            explorer->lesson_step + 1);
    }
    explorer->lesson = NULL;
}
