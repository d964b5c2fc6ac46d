/* Stages, generations, chance and the phase plane, on the screen. */
#include "tmux.h"

START_TEST(eggs_cannot_save_the_turtles_and_adults_can) {
    tmux_explore("");
    const char *screen = tmux_press("7", "λ 0.945");
    assert_contains(screen, "[7 Stages]");
    assert_contains(screen_area(screen, 40, 16, 40, 1), "adult survival");
    tmux_press("Enter 1 Enter", "λ 0.965: −3.5% a year");
    assert_contains(tmux_press("u Down g 1 Enter", "λ 1.000: steady"), "adult survival 0.946242");
    tmux_press("Tab 2 e", "Export");
    tmux_press("c Up Enter", "Wrote");
    assert_contains(read_file("turtle-stages.csv"), "stage,stable_share");
}
END_TEST

START_TEST(the_ricker_map_has_a_cobweb_and_a_diagram_but_no_step) {
    const char *screen = tmux_explore("ricker --set r=2.3");
    assert_contains(screen, "cobweb");
    assert_lacks(screen, "h step");
    assert_lacks(screen, "Warning");
    tmux_press("Tab 5", "▲ r 2.3: 2 levels");
    tmux_press("Enter 2 . 6 Enter", "▲ r 2.6: 4 levels");
    tmux_press("e c Down Enter", "Wrote");
    assert_contains(read_file("ricker-long-run.svg"), ">r 2.6: 4 levels<");
}
END_TEST

START_TEST(a_random_model_shows_paths_a_fan_and_a_risk) {
    const char *screen = tmux_explore("small-population");
    assert_contains(screen, "other paths");
    assert_contains(screen, "10,000 runs from chance alone");
    assert_contains(screen, "extinct by 50: 38.0% ± 1.0");
    tmux_press("X 5 Enter", "to 5 by 50: 100.0");
    tmux_press("s Enter", "Saved");
    assert_contains(read_file("small-population.yaml"), "below: 5");
}
END_TEST

START_TEST(a_path_starts_from_a_key_or_a_click) {
    tmux_explore("competition --ascii");
    assert_contains(tmux_press("S 9 0 Space 3 0 Enter", "starts from N1 90 and N2 30"), "S stable");
    /* A press and a release at the origin. */
    tmux("send-keys -H 1b 5b 3c 30 3b 37 3b 31 31 4d 1b 5b 3c 30 3b 37 3b 31 31 6d");
    tmux_wait("starts from N1 0 and N2 0");
    tmux_press("Enter 1 . 5 Enter", "1 stable, 2 unstable");
}
END_TEST

START_TEST(a_fault_in_an_equation_is_shown_in_place) {
    tmux_explore("harvest");
    tmux_press("E Enter", "Equation population' = r * population");
    tmux_type("(1 + t)");
    assert_contains(tmux_press("Enter", "write * between 'H' and '('"), "- H│(1 + t)");
    tmux_press("'*' Right q '*' Enter", "  q  ");
    assert_contains(tmux_press("E", "Equations"), "- H*(q*1 + t)");
    assert_lacks(tmux_press("Escape u", "Undone"), "  q  ");
}
END_TEST

START_TEST(typed_equations_are_kept_and_resumed) {
    tmux_explore("");
    tmux_keys("E");
    tmux_type("next N = R*N");
    tmux_keys("Enter");
    tmux_type("R = 2");
    tmux_keys("Enter");
    tmux_type("twice = 2*N");
    tmux_press("Enter Enter q", "popdial --resume");
    assert_contains(shell("popdial --resume --outcome twice --time 3 --format text").out,
                    "3: twice 160");
}
END_TEST

START_TEST(the_editor_changes_the_scenario) {
    write_file("my editor", "sed -i 's/- H/- 2*H/' \"$1\"");
    tmux_start(80, 24, "VISUAL= EDITOR='TERM=vt100 sh \"my editor\"' popdial harvest --set H=40");
    tmux_wait("q quit");
    assert_contains(tmux_press("O Enter", "Reloaded harvest.yaml"), "year 60: population 723.6");
    write_file("my editor", "exit 3");
    tmux_press("O", "the editor ended with an error");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, eggs_cannot_save_the_turtles_and_adults_can);
    tcase_add_test(tests, the_ricker_map_has_a_cobweb_and_a_diagram_but_no_step);
    tcase_add_test(tests, a_random_model_shows_paths_a_fan_and_a_risk);
    tcase_add_test(tests, a_path_starts_from_a_key_or_a_click);
    tcase_add_test(tests, a_fault_in_an_equation_is_shown_in_place);
    tcase_add_test(tests, typed_equations_are_kept_and_resumed);
    tcase_add_test(tests, the_editor_changes_the_scenario);
}
