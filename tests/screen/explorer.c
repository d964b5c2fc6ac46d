#include "support.h"

#include "tmux.h"

#include <string.h>

static const char *chart_of(const char *screen) {
    return screen_area(screen, 1, 2, 48, 11);
}

static const char *pyramid_of(const char *screen) {
    return screen_area(screen, 51, 2, 28, 11);
}

static const char *sensitivity_of(const char *screen) {
    return screen_area(screen, 41, 15, 38, 6);
}

START_TEST(the_opening_screen_has_everything) {
    const char *screen = tmux_explore("");
    const char *const parts[] = {"[4 Age + δ]",
                                 "How large could Kenya grow?",
                                 "55.0M in 2050",
                                 "2050: 54,963,332",
                                 "Pyramid 2050",
                                 "dependency 1.14",
                                 "δ quality",
                                 "r growth",
                                 "K capacity",
                                 "h step",
                                 "coverage     52.58M 57.46M  +0.89",
                                 "extra births 54.25M",
                                 "o your own figures",
                                 "w any country",
                                 "? help"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        assert_contains(screen, parts[i]);
    const char *const jargon[] = {"taken as", "efficacy", "Crank", "β",
                                  "μ",        "R0",       "paper", "stationary"};
    for (size_t i = 0; i < COUNT_OF(jargon); i++)
        assert_lacks(screen, jargon[i]);
}
END_TEST

START_TEST(a_slider_changes_all_three_panels) {
    const char *before = tmux_explore("");
    const char *after = tmux_press("S-Left", "50%");
    ck_assert_str_ne(chart_of(before), chart_of(after));
    ck_assert_str_ne(pyramid_of(before), pyramid_of(after));
    ck_assert_str_ne(sensitivity_of(before), sensitivity_of(after));
    assert_contains(after, number_plain(value_of("kenya coverage=0.5", "population", 2050)).text);
    /* It is the curve that moves, not the axis. */
    ck_assert_str_eq(screen_area(before, 1, 2, 4, 9), screen_area(after, 1, 2, 4, 9));
}
END_TEST

START_TEST(typing_undo_redo_and_reset) {
    tmux_explore("");
    tmux_press("Enter 0 Enter", "2050: 22,354,078");
    tmux_press("u", "2050: 54,963,332");
    tmux_press("C-r", "2050: 22,354,078");
    tmux_press("r Enter 1 0 0 Enter", "2050: 80,234,673");
}
END_TEST

START_TEST(a_bad_typed_value_changes_nothing) {
    tmux_explore("");
    tmux_press("Down Enter 7 Enter", "delta must be from 0 to 1, not 7");
    tmux_press("0 , 5 Enter", "write decimals with a point");
    assert_contains(tmux_press("Escape", "q quit"), "2050: 54,963,332");
    tmux_press("Right", "δ=0.8");
}
END_TEST

START_TEST(each_model_keeps_its_state) {
    tmux_explore("");
    assert_contains(tmux_press("2", "RMSE 1,382"), "●");
    tmux_press("Right", "0.014");
    assert_contains(tmux_press("1", "2021: 864,731"), "implied");
    tmux_press("3", "2023: 63,072,366");
    tmux_press("M", "2023: 63,034,706");
    tmux_press("y", "2023: 1.696");
    tmux_press("2", "0.014");
}
END_TEST

START_TEST(the_cursor_links_the_panels_and_plays) {
    tmux_explore("");
    const char *screen = tmux_press("Home", "2019: 38,589,011");
    assert_contains(screen, "Pyramid 2019");
    assert_contains(screen, "dependency 2.03");
    assert_contains(screen, "population in 2019");
    tmux_press("End , , ,", "Pyramid 2047");
    tmux_press("Space", "2050: 54,963,332");
}
END_TEST

START_TEST(views_zoom_notes_and_help) {
    tmux_explore("bhume");
    tmux_press("V", "16,152.77");
    assert_lacks(tmux_press("z", "Esc back"), "Pyramid");
    tmux_press("z", "Pyramid");
    tmux_press("Escape", "Sensitivity");
    tmux_press("+", "-10%");
    assert_contains(tmux_press("i", "dP/dt = r·P·(1 − P/K) + M"), "1,496");
    tmux_press("q '?'", "undo, redo");
}
END_TEST

START_TEST(the_picker_opens_scenarios_and_survives_bad_files) {
    write_file("mine.yaml", "title: \"My \\e[2J village\"\nmodel: logistic\n");
    write_file("broken.yaml", "model: logistic\nparameters:\n  K: -1\n");
    tmux_explore("");
    tmux_press("o v i t a l Enter", "2021: 910,880");
    tmux_press("o b r o k Enter", "broken.yaml:3: K must be above 0");
    assert_contains(tmux_press("Escape", "q quit"), "2021: 910,880");
    tmux_press("o m i n e Enter", "My �[2J village");
}
END_TEST

START_TEST(a_step_too_large_is_drawn_with_a_warning) {
    const char *screen =
        tmux_explore("logistic --set P0=300 --set K=100 --set r=1 --method euler --time 1");
    assert_contains(screen, "1: -300");
    assert_contains(screen, "too large");
}
END_TEST

START_TEST(keys_answer_during_a_long_solve) {
    tmux_start(80, 24, "popdial kenya --method characteristics --step 0.0005");
    tmux_glimpse("solving");
    tmux_keys("Right");
    const char *screen = tmux_glimpse("72%");
    assert_contains(screen, "solving");
    assert_lacks(screen, "2050: ");
    while (strstr(screen_area(screen, 0, 0, 40, 24), "solving 0%"))
        screen = tmux_screen();
    assert_contains(screen_area(screen, 0, 0, 40, 24), "solving");
    tmux_press("Left Down Down Down Down Enter 1 Enter m", "2050: 54,963,332");
}
END_TEST

START_TEST(the_footer_and_every_key_of_the_help_fit) {
    assert_lacks(tmux_explore("bhume"), "…");
    const char *help = tmux_press("'?'", "find any action");
    assert_lacks(screen_area(help, 0, 0, 80, 23), "…");
    assert_contains(help, "quit");
    tmux_press("Space Space", "Reading the screen");
}
END_TEST

START_TEST(the_picker_offers_columns_as_replicates) {
    tmux_start(80, 24,
               FORMAT("popdial %s", source_path("tests/cases/replicates/replicates-wide.csv")));
    tmux_wait("all of these, as replicates");
    tmux_press("Enter", "RMSE");
    tmux_keys("i");
    tmux_wait("21 points");
}
END_TEST

START_TEST(an_implied_pyramid_is_hatched) {
    const char *screen = tmux_explore("exponential --set r=-0.01");
    assert_contains(pyramid_of(screen), "░");
    assert_lacks(pyramid_of(screen), "█");
    assert_contains(tmux_press("z z", "shape"), "constrictive");
    tmux_press("Escape", "Parameters");
    assert_lacks(pyramid_of(tmux_press("4", "Kenya")), "░");
}
END_TEST

START_TEST(an_implied_pyramid_is_hatched_in_ascii) {
    const char *pyramid = pyramid_of(tmux_explore("bhume --ascii"));
    assert_contains(pyramid, "///|///");
    assert_lacks(pyramid, "#");
}
END_TEST

START_TEST(residuals_replace_a_pyramid_that_cannot_be_inferred) {
    write_file("fall.yaml", "model: exponential\nparameters: {P0: 1000, r: -0.05}\n"
                            "observed: {population: {0: 990, 10: 620, 20: 360}}\n");
    const char *side = pyramid_of(tmux_explore("fall.yaml"));
    assert_contains(side, "Cannot be inferred");
    assert_contains(side, "residuals");
    assert_lacks(side, "women");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_picker_offers_columns_as_replicates);
    tcase_add_test(tests, an_implied_pyramid_is_hatched);
    tcase_add_test(tests, an_implied_pyramid_is_hatched_in_ascii);
    tcase_add_test(tests, residuals_replace_a_pyramid_that_cannot_be_inferred);
    tcase_add_test(tests, the_opening_screen_has_everything);
    tcase_add_test(tests, a_slider_changes_all_three_panels);
    tcase_add_test(tests, typing_undo_redo_and_reset);
    tcase_add_test(tests, a_bad_typed_value_changes_nothing);
    tcase_add_test(tests, each_model_keeps_its_state);
    tcase_add_test(tests, the_cursor_links_the_panels_and_plays);
    tcase_add_test(tests, views_zoom_notes_and_help);
    tcase_add_test(tests, the_picker_opens_scenarios_and_survives_bad_files);
    tcase_add_test(tests, a_step_too_large_is_drawn_with_a_warning);
    tcase_add_test(tests, keys_answer_during_a_long_solve);
    tcase_add_test(tests, the_footer_and_every_key_of_the_help_fit);
}
