/* Adding to the user's own lesson, and rewording, reordering and dropping its steps. */
#include "handlers.h"

#include "popdial/app/own_lesson.h"
#include "popdial/app/show.h"
#include "popdial/base/text.h"
#include "popdial/report/describe.h"

/* In place of a step's index. */
enum { NEW_STEP = MOST_LESSON_STEPS, BRING_BACK, SAVE, PRINT, RENAME, START_ANOTHER };

static void describe_guess(Dialog *dialog) {
    const LessonStep *step = dialog->context;
    const char *name = output_title(
        &dialog->arena, scenario_output(&step->document.scenario, step->outcome.output));
    dialog->body =
        dialog->selected
            ? arena_format(&dialog->arena,
                           "The class guesses %s, and the next step shows the result.", name)
            : "What the class reads. {population} quotes a figure. ↓ asks for a guess.";
}

static void switch_guess(Explorer *explorer, UNUSED int key, UNUSED int id) {
    explorer->dialog.selected = !explorer->dialog.selected;
    describe_guess(&explorer->dialog);
}

static bool accept_text(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    LessonStep step = *(const LessonStep *)dialog->context;
    const Lesson *own = explorer->own.lesson;
    const char *charted = scenario_output(&step.document.scenario, step.outcome.output)->name;
    step.text = text_trim(&explorer->arena, dialog->typed);
    step.guess = !dialog->selected ? NULL : step.guess ? step.guess : charted;
    if (!*step.text)
        return REFUSE(error, "type a line for the class to read");
    if (!lesson_check_text(&explorer->arena, &step, error))
        return false;
    if (dialog->subject != NEW_STEP) {
        own_lesson_splice(explorer, dialog->subject, 1, &step);
        show_own_steps(explorer, dialog->subject);
        return true;
    }
    bool within = own && explorer->lesson == own;
    int index = within ? explorer->lesson_step + 1 : own ? own->count : 0;
    own_lesson_splice(explorer, index, 0, &step);
    explorer->lesson_step += within;
    SAY(explorer,
        "Added step %d. Set up the next and press a; t lists the steps, and s saves them.",
        index + 1);
    return true;
}

static void ask_text(Explorer *explorer, int index, const LessonStep *step) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "Step:");
    dialog->context = arena_copy(&dialog->arena, step, 1, sizeof *step);
    dialog->subject = index;
    dialog->selected = step->guess != NULL;
    dialog->keeps_text = true;
    dialog->accept = accept_text;
    dialog->other_key = switch_guess;
    dialog->hint = "type its text  ↓ with or without a guess  Enter done  Esc cancel";
    describe_guess(dialog);
    dialog_type(explorer, step->text ? step->text : "");
}

void act_add_step(Explorer *explorer, UNUSED int amount) {
    const Lesson *own = explorer->own.lesson;
    explorer->playing = false;
    if (!own && sources_of_lesson(&explorer->sources, explorer->lesson))
        own_lesson_take(explorer, own = explorer->lesson, &explorer->message);
    if (own && own->count == MOST_LESSON_STEPS) {
        SAY(explorer, "The limit for a lesson is %d steps.", MOST_LESSON_STEPS);
        return;
    }
    LessonStep step = own_lesson_capture(explorer);
    ask_text(explorer, NEW_STEP, &step);
}

static bool accept_title(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                         Error *error) {
    const char *title = text_trim(&explorer->arena, dialog->typed);
    if (!*title)
        return REFUSE(error, "type a title");
    own_lesson_rename(explorer, title);
    show_own_steps(explorer, 0);
    return true;
}

static bool accept_step(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                        Error *error) {
    if (item->id == START_ANOTHER) {
        SAY(explorer, "The next a begins a new lesson. If this one is unsaved, o lists it.");
        return own_lesson_take(explorer, NULL, error);
    }
    if (item->id == BRING_BACK) {
        own_lesson_splice(explorer, explorer->own.lesson->count, 0, explorer->own.dropped);
        explorer->own.dropped = NULL;
        show_own_steps(explorer, explorer->own.lesson->count - 1);
    } else if (item->id == SAVE) {
        explorer->lesson = explorer->lesson == explorer->own.lesson ? explorer->lesson : NULL;
        ask_to_save_lesson(explorer);
    } else if (item->id == PRINT) {
        explorer->lesson = explorer->lesson == explorer->own.lesson ? explorer->lesson : NULL;
        act_export(explorer, 0);
    } else if (item->id == RENAME) {
        dialog_open(explorer, DIALOG_PROMPT, "The lesson's title:")->accept = accept_title;
        dialog_suggest(&explorer->dialog, explorer->own.lesson->title);
    } else {
        explorer_show_step(explorer, explorer->own.lesson, item->id);
    }
    return true;
}

static void step_key(Explorer *explorer, int key, int index) {
    const Lesson *own = explorer->own.lesson;
    int to = index + (key == 'd') - (key == 'u');
    if (index >= own->count)
        return;
    if (key == 'e')
        ask_text(explorer, index, &own->steps[index]);
    if (key != 'x' && (to == index || to < 0 || to == own->count))
        return;
    /* The step on screen may be about to move or go. */
    explorer->lesson = explorer->lesson == own ? NULL : explorer->lesson;
    if (key == 'x' && own->count == 1) {
        error_set(&explorer->dialog.problem, ERROR_INPUT,
                  "that is the only step; n starts a new lesson");
        return;
    }
    own_lesson_splice(explorer, index, 1, NULL);
    if (key != 'x')
        own_lesson_splice(explorer, to, 0, &own->steps[index]);
    explorer->own.dropped = key == 'x' ? &own->steps[index] : explorer->own.dropped;
    show_own_steps(explorer, to < explorer->own.lesson->count ? to : to - 1);
}

static const char *guess_mark(Arena *arena, const Lesson *lesson, int index) {
    if (!lesson->steps[index].guess)
        return "";
    return lesson_takes_guess(lesson, index)
               ? arena_format(arena, "[guess, answered by %d] ", index + 2)
               : "[guess, which no next step answers] ";
}

void show_own_steps(Explorer *explorer, int selected) {
    const Lesson *own = explorer->own.lesson;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, own->title);
    dialog->hint = "Enter show  e reword  u d move up, down  x drop  Esc close";
    dialog->accept = accept_step;
    dialog->other_key = step_key;
    for (int i = 0; i < own->count; i++)
        dialog_add(dialog, (Item){.label = arena_format(&dialog->arena, "%d. %s%s", i + 1,
                                                        guess_mark(&dialog->arena, own, i),
                                                        own->steps[i].text),
                                  .id = i});
    if (explorer->own.dropped && own->count < MOST_LESSON_STEPS)
        dialog_add(
            dialog,
            (Item){.label = "Bring back the step that was dropped", .id = BRING_BACK, .key = 'b'});
    dialog_add(dialog, (Item){.label = "Save the lesson", .id = SAVE, .key = 's'});
    dialog_add(dialog, (Item){.label = "Print a handout, or the answers", .id = PRINT, .key = 'p'});
    dialog_add(dialog, (Item){.label = "Rename it", .id = RENAME, .key = 'r'});
    dialog_add(dialog, (Item){.label = "Start a new lesson", .id = START_ANOTHER, .key = 'n'});
    dialog_filter(explorer);
    dialog->selected = selected;
}
