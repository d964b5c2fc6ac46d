/* The chart as a comparison. */
#include "support.h"

#include "tmux.h"

static const char *chart_of(const char *screen) {
    return screen_area(screen, 0, 1, 50, 14);
}

START_TEST(one_press_shows_the_run_as_opened_and_the_gap) {
    assert_lacks(tmux_explore(""), "opened");
    const char *chart = chart_of(tmux_press("Left", "fewer (−"));
    assert_contains(chart, "opened");
    assert_contains(chart, "coverage=68%");
    tmux_keys("u");
    tmux_wait_gone("coverage=68%");
}
END_TEST

START_TEST(a_later_end_alone_is_no_difference) {
    tmux_explore("");
    assert_lacks(tmux_press("Up Right", "2051:"), "opened");
}
END_TEST

START_TEST(a_series_is_compared_with_its_fit) {
    write_file("town.csv", "year,population\n1990,100\n2000,130\n2010,150\n2020,160\n");
    tmux_start(80, 24, "popdial town.csv");
    assert_lacks(chart_of(tmux_wait("Fitted")), "opened");
    assert_contains(chart_of(tmux_press("Down Right", " more (+")), "opened");
}
END_TEST

START_TEST(a_squashed_axis_refits_once_the_slider_rests) {
    tmux_explore("exponential");
    tmux_press("Enter 0 . 0 6 Enter", "403,429");
    tmux_press("Enter 0 . 0 2 1 Enter", "r=0.021");
    assert_contains(tmux_wait_gone("250,000┤"), ",000┤");
}
END_TEST

/* Which of a cell's four rows of dots a lone observation is centred on. */
START_TEST(observations_are_placed_to_the_dot) {
    const char *screens[2];
    for (int i = 0; i < 2; i++) {
        write_file("seen.yaml",
                   FORMAT("model: exponential\ntime: {start: 0, end: 100}\nparameters: {P0: "
                          "1000}\nobserved: {population: {20: %d}}\n",
                          6000 + 250 * i));
        screens[i] =
            screen_area(shell("popdial seen.yaml --format text --glyphs braille").out, 7, 2, 20, 7);
        assert_lacks(screens[i], "●");
    }
    ck_assert_str_ne(screens[0], screens[1]);
}
END_TEST

START_TEST(the_readme_shows_the_real_screen) {
    tmux_explore("--glyphs braille");
    tmux_press("5", "Japan");
    assert_contains(read_file(source_path("README.md")),
                    FORMAT("```text\n%s```\n", tmux_press("B", ", high ")));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, one_press_shows_the_run_as_opened_and_the_gap);
    tcase_add_test(tests, a_later_end_alone_is_no_difference);
    tcase_add_test(tests, a_series_is_compared_with_its_fit);
    tcase_add_test(tests, a_squashed_axis_refits_once_the_slider_rests);
    tcase_add_test(tests, observations_are_placed_to_the_dot);
    tcase_add_test(tests, the_readme_shows_the_real_screen);
}
