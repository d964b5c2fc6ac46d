/* Comparing models on the user's own series. */
#include "support.h"

#include "tmux.h"

static const char *explore_rise_and_fall(void) {
    write_file("town.csv", "year,population\n1960,4140\n1965,4290\n1970,4410\n1975,4510\n1980,"
                           "4590\n1985,4630\n1990,4650\n"
                           "1995,4620\n2000,4580\n2005,4500\n2010,4420\n2015,4310\n2020,4200\n");
    tmux_start(80, 24, "popdial town.csv --end 2040");
    return tmux_wait("The transition model describes these data best");
}

START_TEST(a_series_opens_on_its_best_model_and_says_why) {
    const char *screen = explore_rise_and_fall();
    assert_contains(screen, "[1 Transition]");
    assert_contains(screen, "transition ┐");
}
END_TEST

START_TEST(the_view_overlays_them_and_enter_takes_one) {
    explore_rise_and_fall();
    const char *screen = tmux_press("R", "backtest %");
    assert_contains(screen, "▶ transition");
    assert_contains(screen, "gompertz");
    assert_contains(tmux_press("Up", "▶ exponential"), "the exponential curve");
    screen = tmux_press("Enter", "[1 Exponential]");
    assert_contains(screen, "Warning: the curve cannot rise and fall; try the transition model");
}
END_TEST

START_TEST(a_models_key_brings_the_series_along) {
    explore_rise_and_fall();
    assert_contains(tmux_press("2", "logistic ┐"), "town · population");
    assert_contains(tmux_press("6", "gompertz ┐"), "town · population");
    assert_contains(tmux_press("5", "needs more than one series"), "6 goes back to town");
}
END_TEST

START_TEST(a_warning_goes_when_the_user_moves_the_curve) {
    explore_rise_and_fall();
    tmux_press("2", "try the transition model");
    tmux_keys("Down Right");
    assert_lacks(tmux_wait_gone("try the transition model"), "Warning");
}
END_TEST

START_TEST(bands_are_a_forecast_and_then_the_curves) {
    explore_rise_and_fall();
    tmux_press("Down", "orecast for");
    tmux_press("e c Up", "town-transition-population-forecast.csv");
    tmux_press("Escape", "? help");
    tmux_press("Tab c", "for the curve alone");
    tmux_press("b", "The bands are off");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_series_opens_on_its_best_model_and_says_why);
    tcase_add_test(tests, the_view_overlays_them_and_enter_takes_one);
    tcase_add_test(tests, a_models_key_brings_the_series_along);
    tcase_add_test(tests, a_warning_goes_when_the_user_moves_the_curve);
    tcase_add_test(tests, bands_are_a_forecast_and_then_the_curves);
}
