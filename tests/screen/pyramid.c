/* The pyramid's main pictures, character for character, and panels that keep their places. */
#include "tmux.h"

/* clang-format off */
static const char AGAINST_THE_START[] =
    "┌ Pyramid 2050 median age 29 ┐\n"
    "│90-99 men      ▐│▌     women│\n"
    "│80-89          ⢀│⡀     ⡇2019│\n"
    "│70-79         █⣸│⣇█         │\n"
    "│60-69        █⢀⡇│⢸⡀█        │\n"
    "│50-59      ▐█⢀⣸█│█⣇⡀█▌      │\n"
    "│40-49     ██⣀⣸██│██⣇⣀██     │\n"
    "│30-39   ▐⢀⣀⣀⡇███│███⢸⣀⣀⡀▌   │\n"
    "│20-29  ⢀▐⣸██████│██████⣇▌⡀  │\n"
    "│10-19⢀⣀⣸████████│████████⣇⣀⡀│\n"
    "│  0-9⢸██████████│██████████⡇│\n"
    "│     5M         0         5M│\n"
    "└ dependency 1.14 (<25, 65+) ┘\n";

static const char AGAINST_THE_RUN_AS_OPENED[] =
    "┌ Pyramid 2050 median age 32 ┐\n"
    "│90-99 men      ▐│▌     women│\n"
    "│80-89         ⣀⡇│⢸⣀  ⡇opened│\n"
    "│70-79        ⣀⡇█│█⢸⣀        │\n"
    "│60-69      ⢀⣀⡇██│██⢸⣀⡀      │\n"
    "│50-59     ⣀⣸████│████⣇⣀     │\n"
    "│40-49   ⢀⣀⡇█████│█████⢸⣀⡀   │\n"
    "│30-39   ⢸ ██████│██████ ⡇   │\n"
    "│20-29   ⣸ ██████│██████ ⣇   │\n"
    "│10-19 ⣀⣀⡇ ██████│██████ ⢸⣀⣀ │\n"
    "│  0-9 ⡇  ███████│███████  ⢸ │\n"
    "│     5M         0         5M│\n"
    "└ dependency 1.03 (<25, 65+) ┘\n";

static const char SHARES_IN_ASCII[] =
    "+ Pyramid 2050 median age 29 +\n"
    "|90-99 men      ]|[     women|\n"
    "|80-89          #|#     |2019|\n"
    "|70-79         ]|||[         |\n"
    "|60-69         #|||#         |\n"
    "|50-59       ]#|#|#|#[       |\n"
    "|40-49      ]#|##|##|#[      |\n"
    "|30-39     ]|####|####|[     |\n"
    "|20-29   _|]#####|#####[|_   |\n"
    "|10-19 _|  ######|######  |_ |\n"
    "|  0-9|   #######|#######   ||\n"
    "|       10%      0      10%  |\n"
    "+ dependency 1.14 (<25, 65+) +\n";

static const char BESIDE_A_PIN[] =
    "┌ 2100 · this run ─────┐┌ 2100 · pin A ────────┐\n"
    "│  90+ men  ██│████    ││  90+ men  ██│████    │\n"
    "│80-89     ███│███▌    ││80-89     ███│███▌    │\n"
    "│70-79   █████│█████▌  ││70-79    ▐███│███▌    │\n"
    "│60-69   █████│█████   ││60-69    ▐███│███▌    │\n"
    "│50-59   █████│█████   ││50-59    ▐███│███▌    │\n"
    "│40-49  ▐█████│█████▌  ││40-49    ▐███│███     │\n"
    "│30-39  ▐█████│█████▌  ││30-39     ███│███     │\n"
    "│20-29  ▐█████│█████   ││20-29     ███│███     │\n"
    "│10-19  ▐█████│█████▌  ││10-19     ▐██│██▌     │\n"
    "│  0-9  ▐█████│█████▌  ││  0-9     ▐██│██▌     │\n"
    "│        5M   0   5M   ││        5M   0   5M   │\n"
    "└ 117.7M ─ median 44.6 ┘└ 75.31M ─ median 53.8 ┘\n";
/* clang-format on */

static const char *side_panel(const char *screen, int width) {
    return screen_area(screen, 80 - width, 1, width, 13);
}

START_TEST(the_outline_is_the_start_until_a_slider_moves) {
    ck_assert_str_eq(side_panel(tmux_explore("kenya"), 30), AGAINST_THE_START);
    ck_assert_str_eq(side_panel(tmux_press("Enter 5 0 Enter", "⡇opened"), 30),
                     AGAINST_THE_RUN_AS_OPENED);
    ck_assert_str_eq(side_panel(tmux_press("u", "⡇2019"), 30), AGAINST_THE_START);
}
END_TEST

START_TEST(shares_read_in_ascii) {
    tmux_explore("kenya --ascii");
    ck_assert_str_eq(side_panel(tmux_press("%", "10%"), 30), SHARES_IN_ASCII);
}
END_TEST

START_TEST(two_runs_stand_side_by_side_on_one_scale) {
    tmux_explore("japan");
    tmux_press("p Enter 2 . 1 Enter", "117,731,458");
    ck_assert_str_eq(side_panel(tmux_press("'|'", "this run"), 48), BESIDE_A_PIN);
}
END_TEST

START_TEST(a_pin_and_bands_show_together) {
    tmux_explore("kenya");
    const char *side = side_panel(tmux_press("p Enter 5 0 Enter b", "10,000 runs"), 30);
    assert_contains(side, "⡇pin A");
    assert_contains(side, "▒");
    assert_contains(screen_area(side, 0, 10, 30, 1), "⢸");
}
END_TEST

START_TEST(the_shares_have_the_ages_of_the_dependency_ratio) {
    tmux_start(200, 55, "popdial kenya");
    const char *screen = tmux_wait("(under 25 and 65+)");
    assert_contains(screen, "aged 0-24");
    assert_contains(screen, "aged 25-64");
}
END_TEST

/* A remark, the bands' line and a prompt. */
static const struct {
    const char *keys, *shown;
} INTERRUPTIONS[] = {
    {"%", "shares of the total"},
    {"b", "Bands: "},
    {"s", "Save as"},
};

START_TEST(no_panel_moves_for_a_message) {
    const char *corners = screen_area(tmux_explore("kenya"), 0, 1, 1, 22);
    const char *screen = tmux_press(INTERRUPTIONS[_i].keys, INTERRUPTIONS[_i].shown);
    ck_assert_str_eq(screen_area(screen, 0, 1, 1, 20), screen_area(corners, 0, 0, 1, 20));
}
END_TEST

START_TEST(a_warning_comes_first_and_the_rest_is_on_the_page_of_notes) {
    write_file("turn.csv", "year,people\n1960,100\n1970,130\n1980,150\n1990,155\n2000,148\n"
                           "2010,128\n2020,101\n");
    tmux_explore("turn.csv");
    const char *screen = tmux_press("2", "cannot rise and fall");
    assert_contains(screen_area(screen, 0, 21, 80, 1), " Warning: ");
    assert_contains(screen_area(screen, 0, 21, 80, 2), "try the transition model");
    assert_contains(screen, "i: more");
    const char *page = screen_area(tmux_press("i", "Esc close"), 0, 0, 80, 10);
    assert_contains(page, "Warning: the data rise and fall");
    assert_contains(page, "Fitted");
}
END_TEST

START_TEST(the_selected_slider_has_a_row_in_both_tables) {
    tmux_explore("kenya");
    assert_contains(screen_area(tmux_press("Down", "δ: how good"), 40, 19, 40, 1), "δ");
    assert_contains(screen_area(tmux_press("G", "in all"), 40, 16, 40, 4), "δ");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_outline_is_the_start_until_a_slider_moves);
    tcase_add_test(tests, shares_read_in_ascii);
    tcase_add_test(tests, two_runs_stand_side_by_side_on_one_scale);
    tcase_add_test(tests, a_pin_and_bands_show_together);
    tcase_add_test(tests, the_shares_have_the_ages_of_the_dependency_ratio);
    tcase_add_loop_test(tests, no_panel_moves_for_a_message, 0, COUNT_OF(INTERRUPTIONS));
    tcase_add_test(tests, a_warning_comes_first_and_the_rest_is_on_the_page_of_notes);
    tcase_add_test(tests, the_selected_slider_has_a_row_in_both_tables);
}
