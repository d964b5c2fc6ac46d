#include "tmux.h"

START_TEST(a_lesson_that_was_left_can_be_taken_up_again) {
    tmux_explore("lesson-growth");
    tmux_press("n n Escape", "You left the lesson at step 3");
    tmux_press("t Enter", "step 3 of 6");
    tmux_press("n 5", "You left the lesson at step 4");
    tmux_press("t Enter", "step 4 of 6");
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
    assert_contains(tmux_press("n n n n n", "That is the end"), "70-79");
}
END_TEST

START_TEST(the_slider_sets_the_change_just_added) {
    tmux_explore("--time 2040");
    tmux_press("c s", "cursor is now at 2050");
    tmux_press("Home '>' c s", "cursor is now at 2039");
    tmux_press("Enter 0 Enter", "δ 0 from 2029");
}
END_TEST

START_TEST(a_charts_csv_has_its_pins) {
    tmux_explore("bhume");
    tmux_press("p Right", "━ r=");
    tmux_press("e C Enter", "Wrote bhume.csv");
    assert_contains(read_file("bhume.csv"), "time,population,pin_A\n");
    assert_near(csv_number(read_file("bhume.csv"), "2031", 2), 16152.77, 0.01);
    tmux_press("1", "2 goes back to Bhume");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_lesson_that_was_left_can_be_taken_up_again);
    tcase_add_test(tests, a_step_can_show_the_pyramid_alone);
    tcase_add_test(tests, a_message_leaves_the_pyramids_bars_alone);
    tcase_add_test(tests, the_slider_sets_the_change_just_added);
    tcase_add_test(tests, a_charts_csv_has_its_pins);
}
