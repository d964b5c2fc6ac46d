#include "tmux.h"

START_TEST(the_fan_moves_with_the_slider_and_comes_back_the_same) {
    tmux_explore("");
    const char *first = tmux_press("b", "Bands: 10,000 runs from a default what-if spread");
    assert_contains(tmux("capture-pane -p -e -S 3 -E 10").out, "38;5;67m");
    assert_contains(screen_area(first, 51, 2, 28, 10), "▒");
    const char *readout = arena_slice(test_arena(), strstr(first, "what-if: "), 21);
    assert_lacks(tmux_press("Left", "68%"), readout);
    assert_contains(tmux_press("Right", "70%"), readout);
}
END_TEST

START_TEST(a_fit_gives_the_bands_its_covariance_and_saves_it) {
    tmux_explore("bhume");
    tmux_press("f", "Fitted");
    tmux_press("b Tab c", "the fit's errors, for the curve alone");
    tmux_press("s Enter e c Up Enter e c Down Enter", "Wrote bhume-logistic-population-curve.svg");
    ck_assert_str_eq(read_file("bhume-logistic-population-curve.csv"), csv_of("bands bhume.yaml"));
    assert_contains(read_file("bhume-logistic-population-curve.svg"), "95% band");
}
END_TEST

START_TEST(a_slow_model_refines_as_it_goes) {
    tmux_explore("japan --step 0.25");
    tmux_keys("b");
    assert_contains(tmux_glimpse("Bands, solving: "), "⢕⢕ 80%");
}
END_TEST

START_TEST(the_table_has_a_global_mode) {
    tmux_explore("");
    assert_contains(tmux_press("G", "Sobol, default spread"), "in all");
}
END_TEST

START_TEST(a_long_command_shows_progress_on_a_terminal) {
    tmux_start(80, 24, "popdial bands japan --runs 1000000");
    assert_contains(tmux_glimpse("solving"), "%");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_fan_moves_with_the_slider_and_comes_back_the_same);
    tcase_add_test(tests, a_fit_gives_the_bands_its_covariance_and_saves_it);
    tcase_add_test(tests, a_slow_model_refines_as_it_goes);
    tcase_add_test(tests, the_table_has_a_global_mode);
    tcase_add_test(tests, a_long_command_shows_progress_on_a_terminal);
}
