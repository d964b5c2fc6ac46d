/* Going through a lesson. */
#include "handlers.h"

#include "popdial/app/intake.h"
#include "popdial/app/show.h"
#include "popdial/document/bundled.h"

const char *no_lesson(const Explorer *explorer) {
    if (explorer->lesson)
        return NULL;
    return explorer->left ? "You have left the lesson; t and Enter go back to it."
                          : "No lesson is open; t lists them.";
}

static bool accept_lesson(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                          Error *error) {
    if (item->key)
        return explorer_open(explorer,
                             &(Opening){.name = arena_text(&explorer->arena, item->value)}, error);
    explorer_show_step(explorer, explorer->left, explorer->lesson_step);
    return true;
}

void act_lessons(Explorer *explorer, UNUSED int amount) {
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
        explorer_show_step(explorer, explorer->lesson, index);
    else
        SAY(explorer, index < 0 ? "This is the first step."
                                : "That is the end. Esc leaves the lesson; t lists the others.");
}
