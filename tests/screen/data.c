/* Opening data and fitting it, from the keyboard. */
#include "support.h"

#include "tmux.h"

#define VILLAGES                                                                                   \
    "Village,Code,1991,2001,2011,2021\nAlto,ALT,5,6,7,8\nBhume,BHU,14312,15887,17004,17631\n"

START_TEST(one_key_fits_and_one_undoes) {
    tmux_explore("bhume");
    const char *screen = tmux_press("f", "RMSE 1,382 → 18.71");
    assert_contains(screen, "typical miss");
    assert_contains(screen, "18,587");
    assert_contains(tmux_press("u", "RMSE 1,382 ┘"), "20,000");
}
END_TEST

START_TEST(the_menu_chooses_what_is_free_and_the_loss) {
    tmux_explore("bhume");
    tmux_press("F Down Enter", "Residuals: relative");
    tmux_press("Down Down Enter", "held at 20,000");
    assert_lacks(tmux_press("f", "Fitted (relative"), "K 1");
}
END_TEST

START_TEST(residuals_have_a_plot_and_a_table) {
    tmux_explore("bhume");
    assert_contains(tmux_press("Tab 4", "· residuals"), "relative 8.08%");
    assert_contains(tmux_wait("-1,891.66"), "-10.73");
}
END_TEST

START_TEST(a_file_opens_fitted_after_a_picker) {
    write_file("villages.csv", VILLAGES);
    tmux_start(80, 24, "popdial villages.csv");
    assert_contains(tmux_wait("Which Village?"), "ALT");
    const char *screen = tmux_press("b h Enter", "Fitted");
    assert_contains(screen, "Bhume · population");
    assert_contains(screen, "Bhume: 4 points, 1991 to 2021");
}
END_TEST

START_TEST(a_tab_with_pins_takes_the_series_only_when_asked) {
    write_file("villages.csv", VILLAGES);
    tmux_explore("villages.csv --select Bhume --free r,K");
    tmux_press("o d h a n u s h a Enter", "Dhanusha");
    tmux_press("p 2", "Bhume · population");
    tmux_press("1", "o and Enter fit its model to Bhume");
    const char *screen = tmux_press("o Enter", "Fitted");
    assert_contains(screen, "[1 Exponential]");
    assert_contains(screen, "Read Bhume: 4 points");
    assert_lacks(tmux_press("o", "Take a lesson"), "Your data");
    assert_contains(tmux_press("Escape", "? help"), "Bhume · population");
}
END_TEST

START_TEST(a_series_in_hours_has_residuals_in_place_of_the_pyramid) {
    write_file("yeast.csv", "hour,cells\n0,10\n2,30\n4,70\n6,170\n8,350\n10,510\n12,600\n");
    tmux_explore("");
    const char *screen = tmux_press("o y e a s t Enter", "Fitted");
    assert_contains(screen, "residuals");
    assert_lacks(screen, "Pyramid");
}
END_TEST

START_TEST(a_slow_fit_can_be_cancelled) {
    write_file("totals.csv", "year,pop\n2019,38589011\n2030,48000000\n2050,60000000\n");
    tmux_start(80, 24, "popdial kenya --data totals.csv --method characteristics --step 0.001");
    tmux_glimpse("q quit");
    tmux_keys("f");
    tmux_glimpse("Esc cancels");
    tmux_keys("Escape");
    tmux_glimpse("Fitting was cancelled");
    tmux_keys("Down Down Down Down Down");
    assert_contains(tmux_glimpse("▶ β"), "0.02639");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, one_key_fits_and_one_undoes);
    tcase_add_test(tests, the_menu_chooses_what_is_free_and_the_loss);
    tcase_add_test(tests, residuals_have_a_plot_and_a_table);
    tcase_add_test(tests, a_file_opens_fitted_after_a_picker);
    tcase_add_test(tests, a_tab_with_pins_takes_the_series_only_when_asked);
    tcase_add_test(tests, a_series_in_hours_has_residuals_in_place_of_the_pyramid);
    tcase_add_test(tests, a_slow_fit_can_be_cancelled);
}
