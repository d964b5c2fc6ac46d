/* Lessons that are made on the screen, and what a class is shown of them. */
#include "rules.h"

#include "popdial/app/actions.h"
#include "popdial/app/intake.h"
#include "popdial/app/resume.h"
#include "popdial/document/merge.h"

static void add(Explorer *explorer, const char *keys, const char *text) {
    explorer_press(explorer, keys);
    dialog_type(explorer, text);
    assert_contains(explorer_press(explorer, "\n"), "Added step");
}

static const char *texts_of(const Lesson *lesson) {
    Notes texts = {0};
    FOR_EACH (step, lesson->steps, lesson->count)
        notes_add(&texts, test_arena(), step->text);
    return notes_join(&texts, test_arena(), " ");
}

static Explorer *three_steps(void) {
    Explorer *explorer = explorer_of("dhanusha", NULL);
    add(explorer, "a", "one");
    add(explorer, ">a", "two");
    add(explorer, ">a", "three");
    return explorer;
}

/* Steps of every family, with pins, a change, bands, a peak, data and a country's past. */
START_TEST(a_lesson_opens_as_it_was_made_and_needs_no_other_file) {
    write_un_tables("un");
    write_file("counts.csv", "year,population\n2000,10\n2001,19\n2002,33\n2003,50\n2004,66\n");
    Explorer *explorer = explorer_of("Nigeria", "un");
    add(explorer, "Bx6-13\n@1990\na", "{population} then");
    const char *const names[] = {"sir", "turtle", "small-population", "kenya", "counts.csv"};
    FOR_EACH (name, names, COUNT_OF(names)) {
        ck_assert(explorer_open_now(explorer, &(Opening){.name = *name}, &(Error){0}));
        add(explorer, "a", *name);
        add(explorer, "p>va", "moved");
    }
    explorer_press(explorer, "slall.yaml\n");
    shell("rm -r un counts.csv");
    Explorer *class = explorer_of("all.yaml", NULL);
    const Lesson *made = explorer->own.lesson;
    ck_assert_str_eq(texts_of(class->lesson), texts_of(made));
    for (int i = 0; i < made->count; i++) {
        const LessonStep *step = &class->lesson->steps[i];
        ck_assert(merge_same_pin(&step->document.scenario, &made->steps[i].document.scenario));
        ck_assert(step->view == made->steps[i].view && step->bands == made->steps[i].bands);
        ck_assert(step->outcome.output == made->steps[i].outcome.output &&
                  step->outcome.time == made->steps[i].outcome.time);
        for (int pin = 0; pin < MAX_PINS; pin++)
            ck_assert(merge_same_pin(step->document.pins[pin], made->steps[i].document.pins[pin]));
    }
    explorer_free(class);
    explorer_free(explorer);
}
END_TEST

START_TEST(steps_are_reworded_reordered_dropped_and_brought_back) {
    Explorer *explorer = three_steps();
    explorer_press(explorer, "tmd");
    ck_assert_str_eq(texts_of(explorer->own.lesson), "two one three");
    explorer_press(explorer, "e!\n_x");
    ck_assert_str_eq(texts_of(explorer->own.lesson), "two one!");
    explorer_press(explorer, "bu");
    ck_assert_str_eq(texts_of(explorer->own.lesson), "two three one!");
    explorer_free(explorer);
}
END_TEST

START_TEST(an_unsaved_lesson_is_kept_and_resumed) {
    Explorer *explorer = three_steps();
    actions_key(explorer, 'q');
    explorer_free(explorer);
    explorer = explorer_new(&(Error){0});
    ck_assert(explorer_resume(explorer, &(Error){0}));
    ck_assert_str_eq(texts_of(explorer->lesson), "one two three");
    ck_assert_ptr_eq(explorer->lesson, explorer->own.lesson);
    explorer_free(explorer);
}
END_TEST

START_TEST(saving_during_a_lesson_saves_the_lesson_and_the_screen) {
    Explorer *explorer = explorer_of("lesson-growth", NULL);
    explorer_press(explorer, "nn>smine.yaml\n");
    Document saved = document_of(read_file("mine.yaml"));
    ck_assert_int_eq(saved.lesson->count, 6);
    ck_assert_str_eq(saved.lesson->title, "Exponential against logistic");
    ck_assert(
        merge_same_pin(&saved.lesson->steps[2].document.scenario, tab_scenario(explorer->tab)));
    assert_near(csv_number(csv_of("run mine.yaml"), "2111", 1), explorer_outcome(explorer), 1e-6);
    explorer_free(explorer);
}
END_TEST

static const char *const GUESS = "model: cohort\nlesson:\n"
                                 "- {scenario: japan, text: How many <i>?, guess: population}\n"
                                 "- {text: 'It is {population}.'}\n";

START_TEST(no_key_shows_the_answer_while_the_question_is_open) {
    write_file("guess.yaml", GUESS);
    Explorer *explorer = explorer_of("guess.yaml", NULL);
    for (const char *key = "_bzzzzpvvvvvvvG"; *key; key++)
        assert_lacks(explorer_press(explorer, (char[]){*key, '\0'}), "75.3");
    assert_lacks(explorer_screen(explorer, 200, 60), "75,3");
    assert_contains(explorer_press(explorer, "90 million\n"),
                    "Guess 90.00M, result 75.31M. It is 75.31M.");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_handout_is_exported_from_any_step) {
    Explorer *explorer = explorer_of("lesson-growth", NULL);
    assert_contains(explorer_press(explorer, "nnnehall.svg\n"), "Wrote all.svg");
    assert_contains(read_file("all.svg"), "how many will there be in 2062?");
    explorer_free(explorer);
}
END_TEST

START_TEST(only_the_key_has_the_answers) {
    write_file("guess.yaml", GUESS);
    const char *handout = shell("popdial report guess.yaml --format svg").out;
    assert_contains(handout, "How many &lt;i&gt;? Your guess of population in 2100:");
    assert_lacks(handout, "75.31M");
    assert_lacks(handout, "75,313");
    assert_contains(shell("popdial report guess.yaml --answers --format svg").out,
                    "is 75,313,898.");
    assert_contains(shell("popdial report lesson-growth --format pdf | head -c 4").out, "%PDF");
    assert_contains(shell("popdial report bhume --answers --format svg").err, "has none");
    assert_contains(refusal_of("model: logistic\nlesson: [{text: a, guess: popul}]"), "population");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_lesson_opens_as_it_was_made_and_needs_no_other_file);
    tcase_add_test(tests, steps_are_reworded_reordered_dropped_and_brought_back);
    tcase_add_test(tests, an_unsaved_lesson_is_kept_and_resumed);
    tcase_add_test(tests, saving_during_a_lesson_saves_the_lesson_and_the_screen);
    tcase_add_test(tests, no_key_shows_the_answer_while_the_question_is_open);
    tcase_add_test(tests, a_handout_is_exported_from_any_step);
    tcase_add_test(tests, only_the_key_has_the_answers);
}
