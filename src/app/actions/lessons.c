/* Going through a lesson. */
#include "handlers.h"

#include "popdial/app/intake.h"
#include "popdial/app/own_lesson.h"
#include "popdial/app/show.h"
#include "popdial/document/bundled.h"

#include <string.h>

const char *no_lesson(const Explorer *explorer) {
    if (explorer->lesson)
        return NULL;
    return explorer->left ? "You have left the lesson; t and Enter go back to it."
                          : "No lesson is open; t lists them.";
}

static bool accept_lesson(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                          Error *error) {
    if (item->key == 'a') {
        act_add_step(explorer, 0);
        return true;
    }
    if (item->key == 'e' || item->key == 'm') {
        if (item->key == 'e' && !own_lesson_take(explorer, explorer->lesson, error))
            return false;
        show_own_steps(explorer, 0);
        return true;
    }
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
    if (explorer->own.lesson)
        dialog_add(dialog, (Item){.label = explorer->own.lesson->title,
                                  .detail = "your own: see and edit its steps",
                                  .key = 'm'});
    int key = '1';
    for (size_t i = 0; i < catalogue.row_count; i++) {
        const Cell *row = table_row(&catalogue, i);
        if (bundled_is_lesson(row))
            dialog_add(dialog, (Item){.label = row[CATALOGUE_TITLE].text,
                                      .detail = row[CATALOGUE_SUMMARY].text,
                                      .value = row[CATALOGUE_NAME].text,
                                      .key = key++});
    }
    if (explorer->lesson && explorer->lesson != explorer->own.lesson)
        dialog_add(dialog, (Item){.label = "Edit this lesson",
                                  .detail = "reword, reorder or drop its steps",
                                  .key = 'e'});
    else if (!explorer->own.lesson)
        dialog_add(dialog, (Item){.label = "Make your own",
                                  .detail = "set up the screen, and press a for each step",
                                  .key = 'a'});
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

static bool accept_guess(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                         Error *error) {
    double guess = 0;
    if (!number_parse(dialog->typed, &guess, error))
        return false;
    act_lesson_step(explorer, 1);
    explorer->guess = guess;
    return true;
}

void ask_guess(Explorer *explorer) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "");
    dialog->title = arena_format(&dialog->arena,
                                 "Your guess of %s:", explorer_guessed(explorer, &dialog->arena));
    dialog->hint = "type a number, as 2500 or 60M  Enter see  Esc cancel";
    dialog->accept = accept_guess;
}
