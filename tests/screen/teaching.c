/* Lessons, and the user's own equations. */
#include "support.h"

#include "tmux.h"

#include "popdial/document/bundled.h"
#include "popdial/document/lesson.h"

#include <ctype.h>
#include <string.h>

static const Lesson *lesson_at(int index) {
    Document document;
    ck_assert(document_load(test_arena(), BUNDLED[index].name, &document, &(Error){0}));
    return document.lesson;
}

static const char *squeezed(const char *text) {
    char *words = arena_text(test_arena(), text);
    char *end = words;
    for (; *text; text++)
        if (!isspace((unsigned char)*text))
            *end++ = *text;
    *end = '\0';
    return words;
}

START_TEST(every_lesson_plays_to_its_end_with_no_text_cut_off) {
    const Lesson *lesson = lesson_at(_i);
    ck_assert((lesson != NULL) == (strncmp(BUNDLED[_i].name, "lesson-", 7) == 0));
    const char *opening = tmux_explore(BUNDLED[_i].name);
    if (!lesson) {
        assert_lacks(opening, "step 1 of");
        return;
    }
    for (int i = 0; i < lesson->count; i++) {
        const char *text = lesson_quote(test_arena(), &lesson->steps[i], true, NULL, &(Error){0});
        tmux_wait(FORMAT("step %d of %d", i + 1, lesson->count));
        /* It also stands for a figure until that is solved. */
        const char *screen = tmux_wait_gone("…");
        assert_contains(squeezed(screen), squeezed(text));

        assert_lacks(text, "undefined");
        if (i == 0)
            assert_contains(text, "Predict");
        tmux_keys("n");
    }
    tmux_wait("That is the end");
}
END_TEST

START_TEST(a_newcomer_finds_the_lessons_and_the_sliders_stay_live) {
    assert_contains(tmux_explore(""), "t lessons");
    assert_contains(tmux_press("t", "What r and K do"), "Lessons");
    tmux_press("Enter", "step 1 of");
    assert_contains(tmux_press("Right", "Before your changes: Dhanusha"), "0.015");
    tmux_keys("u");
    assert_contains(tmux_wait_gone("Before your changes"), "r = 0.0136");
    tmux_press("n PageDown N", "step 2 of");
    tmux_press("Escape", "[1 Exponential]");
}
END_TEST

START_TEST(saving_in_an_editor_reloads_the_file) {
    const char *file =
        "model: equations\nparameters: {a: 2, x0: 1}\ntime: {end: 10}\nequations:\n  x: %s\n";
    write_file("mine.yaml", FORMAT(file, "a"));
    tmux_explore("mine.yaml");
    tmux_press("Enter 3 Enter", "10: x 31");
    write_file("mine.yaml", FORMAT(file, "2*a"));
    tmux_wait("10: x 61");
    write_file("new", FORMAT(file, "2*b"));
    shell("mv new mine.yaml");
    assert_contains(tmux_wait("mine.yaml:5: the equation for x: column "), "10: x 61");
    assert_contains(tmux_press("Enter 4 Enter", "10: x 81"), "mine.yaml:5:");
    write_file("mine.yaml", FORMAT(file, "a/2"));
    assert_lacks(tmux_wait("10: x 21"), "mine.yaml:5:");
}
END_TEST

START_TEST(two_states_have_a_phase_plane) {
    tmux_explore("");
    assert_contains(tmux_press("6", "↑ lynx  → hare"), "l lynx");
}
END_TEST

START_TEST(a_lesson_that_was_left_can_be_taken_up_again) {
    tmux_explore("lesson-growth");
    tmux_press("n n Escape", "You left the lesson at step 3");
    tmux_press("t Enter", "step 3 of 6");
    tmux_press("n n 5", "You left the lesson at step 5");
    tmux_press("t Enter", "step 5 of 6");
}
END_TEST

START_TEST(a_step_can_show_the_pyramid_alone) {
    const char *screen = tmux_explore("lesson-momentum");
    assert_lacks(screen, "Sensitivity");
    assert_contains(screen, "Pyramid 2019");
    assert_contains(tmux_press("n", "step 2 of"), "Sensitivity");
}
END_TEST

START_TEST(a_message_leaves_the_pyramids_bars_alone) {
    tmux_explore("lesson-momentum");
    assert_contains(tmux_press("n n n n n n n", "That is the end"), "70-79");
}
END_TEST

START_TEST(halving_the_step_shows_the_error_fall) {
    tmux_explore("lesson-steps");
    tmux_press("n n", "step 3 of");
    const char *screen = tmux_press("Left", "h 0.125, against 0.25");
    assert_contains(screen, "fell by");
    assert_contains(screen, " 15.");
}
END_TEST

START_TEST(the_opening_screen_agrees_with_itself_and_a_linked_slider_stops) {
    const char *screen = tmux_explore("");
    assert_contains(screen, "2009 census");
    assert_contains(screen, "levels off in the long run");
    assert_contains(screen, "extra births are assumed");
    screen = tmux_press("Enter 1 Enter Down Down S-Left S-Left S-Left S-Left S-Left",
                        "births, which can go no lower");
    assert_contains(screen, "shrinks in the long run");
    assert_lacks(screen, "must be");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, halving_the_step_shows_the_error_fall);
    tcase_add_test(tests, the_opening_screen_agrees_with_itself_and_a_linked_slider_stops);
    tcase_add_loop_test(tests, every_lesson_plays_to_its_end_with_no_text_cut_off, 0,
                        (int)(BUNDLED_COUNT));
    tcase_add_test(tests, a_newcomer_finds_the_lessons_and_the_sliders_stay_live);
    tcase_add_test(tests, saving_in_an_editor_reloads_the_file);
    tcase_add_test(tests, two_states_have_a_phase_plane);
    tcase_add_test(tests, a_lesson_that_was_left_can_be_taken_up_again);
    tcase_add_test(tests, a_step_can_show_the_pyramid_alone);
    tcase_add_test(tests, a_message_leaves_the_pyramids_bars_alone);
}
