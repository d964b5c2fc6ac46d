/* What-if sessions. */
#include "tmux.h"

#include "popdial/base/text.h"

START_TEST(a_whole_session_reopens_to_the_same_numbers) {
    tmux_explore("");
    tmux_press("p", "Pinned as A");
    tmux_press("Down Enter 0 . 5 Enter", "A δ=0.75");
    tmux_press("Up Home '>' c 8 0 Enter Enter 2 0 3 9 Enter",
               "Added coverage → 80% over 2029-2039");
    assert_contains(tmux_press("g 6 0 M Enter", "Found: coverage"), "2050: 60,000,000");
    tmux_press("s", "Save as");
    tmux_type("plan\n");
    tmux_wait("Saved plan.yaml");
    const char *before = tmux_press("Escape Down Up", "This slider sets the change");
    assert_contains(before, "▼━━");
    assert_lacks(tmux_press("q", "[status 0]"), "unsaved");
    ck_assert_str_eq(screen_area(tmux_explore("plan.yaml"), 0, 2, 80, 22),
                     screen_area(before, 0, 2, 80, 22));
    assert_near(csv_number(csv_of("run plan.yaml"), "2050", 1), 6e7, 1e-4);
}
END_TEST

START_TEST(a_change_leaves_the_years_before_it_alone) {
    tmux_explore("--time 2030");
    tmux_press("Down c 0 Enter Enter Enter", "Added δ 0 from 2030");
    assert_contains(tmux_press("Home '>'", "2029: "),
                    number_plain(value_of("kenya", "population", 2029)).text);
    tmux_press("End", "δ @2030");
    tmux_press("c End x", "2050: 54,963,332");
}
END_TEST

START_TEST(a_shock_is_marked_on_the_axis) {
    tmux_explore("dhanusha --time 2015");
    assert_contains(tmux_press("c '!' 0 . 5 Enter Enter Enter", "2021: 432,365"), "─!─");
}
END_TEST

START_TEST(pins_are_limited_recalled_and_dropped) {
    tmux_explore("bhume");
    tmux_press("p Right p Right p Right p Right p Right p Right p", "All 6 pins are in use");
    assert_contains(tmux_press("P B", "back at pin B"), "B same");
    assert_lacks(tmux_press("P x Escape", "q quit"), "A r=");
    tmux_press("u", "A r=0.0128");
}
END_TEST

START_TEST(a_goal_out_of_reach_changes_nothing) {
    tmux_explore("");
    assert_contains(tmux_press("g 1 B Enter", "out of reach"), "2050: 54,963,332");
}
END_TEST

START_TEST(the_views_show_the_sweep_and_the_methods) {
    tmux_explore("logistic");
    tmux_press("v v", "population at 100 by r");
    const char *screen = tmux_press("v v v", "t Trapezoidal");
    assert_contains(screen, "error by step");
    assert_contains(screen, "fell by");
    tmux_press("z z z", "evaluations");
}
END_TEST

START_TEST(saving_asks_before_overwriting_and_survives_failure) {
    write_file("kenya.yaml", "precious");
    tmux_explore("");
    tmux_press("Right s Enter", "kenya.yaml already exists");
    tmux_press("Enter", "Save as");
    tmux_type("no/such/folder.yaml\n");
    tmux_wait("No such file or directory");
    ck_assert_str_eq(read_file("kenya.yaml"), "precious");
    tmux_press("Escape", "72%");
    tmux_press("s Enter y", "Saved kenya.yaml");
    assert_contains(read_file("kenya.yaml"), "coverage: 0.72");
}
END_TEST

START_TEST(exports_match_the_commands) {
    tmux_explore("bhume");
    tmux_press("e c Up Enter e p Up Enter e s Up Enter e c Down Enter e p Down Enter e t Enter",
               "Wrote bhume-screen.txt");
    ck_assert_str_eq(read_file("bhume-population.csv"), csv_of("run bhume"));
    ck_assert_str_eq(read_file("bhume-pyramid-2031.csv"), csv_of("pyramid bhume"));
    ck_assert_str_eq(read_file("bhume-sensitivity.csv"), csv_of("sensitivity bhume"));
    assert_contains(read_file("bhume-population.svg"), "population (people)");
    assert_contains(read_file("bhume-pyramid-2031.svg"), "women");
    assert_contains(read_file("bhume-screen.txt"), "RMSE 1,382");
}
END_TEST

START_TEST(the_slider_sets_the_change_just_added) {
    tmux_explore("--time 2040");
    assert_contains(tmux_press("Down c 1 Enter Enter Enter", "Added δ 1 from 2040"), "2050: ");
    assert_contains(tmux_press("Home '>' c 1 Enter Enter Enter", "Added δ 1 from 2029"), "2039: ");
    tmux_press("Enter 0 Enter", "δ 0 from 2029");
}
END_TEST

START_TEST(a_charts_csv_has_its_pins) {
    tmux_explore("bhume");
    tmux_press("p Right", "r=0.0128");
    tmux_press("e c Up Enter", "Wrote bhume-population.csv");
    assert_contains(read_file("bhume-population.csv"), "time,population,pin_A\n");
    assert_near(csv_number(read_file("bhume-population.csv"), "2031", 2), 16152.77, 0.01);
    tmux_press("P n l o w Enter", "A low");
    tmux_press("s", "Save as");
    tmux_type("both\n");
    tmux_wait("Saved both.yaml");
    assert_near(csv_number(csv_of("pins both.yaml --end 2031"), "low", 2), 16152.77, 0.01);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_whole_session_reopens_to_the_same_numbers);
    tcase_add_test(tests, a_change_leaves_the_years_before_it_alone);
    tcase_add_test(tests, a_shock_is_marked_on_the_axis);
    tcase_add_test(tests, pins_are_limited_recalled_and_dropped);
    tcase_add_test(tests, a_goal_out_of_reach_changes_nothing);
    tcase_add_test(tests, the_views_show_the_sweep_and_the_methods);
    tcase_add_test(tests, saving_asks_before_overwriting_and_survives_failure);
    tcase_add_test(tests, exports_match_the_commands);
    tcase_add_test(tests, the_slider_sets_the_change_just_added);
    tcase_add_test(tests, a_charts_csv_has_its_pins);
}
