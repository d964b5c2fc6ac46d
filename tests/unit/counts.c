/* Forecasts and risks from counts, in the explorer and on awkward series. */
#include "rules.h"

#include "popdial/analysis/risk.h"
#include "popdial/app/worker.h"

#define BEARS                                                                                      \
    "year,bears\n1990,44\n1991,47\n1992,41\n1993,50\n1994,46\n1995,58\n1996,51\n1997,49\n1998,"    \
    "62\n1999,55\n2000,60\n"

START_TEST(a_series_opens_on_its_forecast_which_no_slider_moves) {
    write_file("bears.csv", BEARS);
    Explorer *explorer = explorer_of("bears.csv", NULL);
    assert_contains(explorer_press(explorer, "_^"), "orecast for 2004: about");
    const Bands *before = explorer_bands(explorer);
    assert_contains(explorer_press(explorer, "\n0.1\n"), "The curve is outside the forecast");
    ck_assert_ptr_eq(explorer_bands(explorer), before);
    assert_lacks(explorer_press(explorer, ".4"), "Bands");
    explorer_free(explorer);
}
END_TEST

START_TEST(one_key_makes_the_counts_a_random_model_with_the_same_risk) {
    write_file("bears.csv", BEARS);
    Explorer *explorer = explorer_of("bears.csv", NULL);
    assert_contains(explorer_press(explorer, "X50\n"), "Risk from 60 in 2000, growth μ 0.03102");
    double counted = risk_at(&explorer_answer(explorer, TOPIC_RISK)->risk, 2004);
    assert_near(csv_number(csv_of("risk bears.csv --below 50"), "2004", 1), counted, 0);
    assert_contains(explorer_press(explorer, "E"), "sigma swings");
    assert_near(risk_at(&explorer_answer(explorer, TOPIC_RISK)->risk, 2004), counted, 0.02);
    assert_contains(explorer_press(explorer, FORMAT("_g%.1f%%\n", 50 * counted)),
                    "Found: sigma 0.1");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_default_spread_is_never_called_95_percent) {
    Explorer *explorer = explorer_of("kenya", NULL);
    assert_lacks(explorer_press(explorer, "b"), "95%");
    assert_lacks(shell("popdial bands kenya --runs 50 --format svg").out, "95%");
    assert_lacks(shell("popdial bands kenya --runs 50 --pyramid --format svg").out, "95%");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_countrys_band_has_width_for_the_old_and_for_every_output) {
    const char *const outputs[] = {"aged_80_up", "e0", "net_migration", "deaths"};
    const char *csv =
        csv_of(FORMAT("bands japan --forecast --runs 200 --end 2040 --outcome %s", outputs[_i]));
    ck_assert(csv_number(csv, "2040", 5) > 1.02 * csv_number(csv, "2040", 1));
}
END_TEST

static const char *const AWKWARD[] = {
    "2020,40\n2021,55\n", "2001,40\n2002,55\n2003,31\n", "2001,7\n2002,7\n2003,7\n2004,7\n",
    "2001,0\n2002,5\n2003,0\n2004,6\n2005,4\n", "1901,6\n2011,9\n"};

START_TEST(few_or_odd_counts_give_an_ordered_and_modest_range) {
    write_file("odd.csv", FORMAT("year,count\n%s", AWKWARD[_i]));
    const char *csv = csv_of("bands odd.csv --forecast --time 2025");
    for (int level = 1; level < BAND_LEVELS; level++)
        ck_assert(csv_number(csv, "2025", level) < csv_number(csv, "2025", level + 1));
    ck_assert(csv_number(csv, "2025", 3) > 3 && csv_number(csv, "2025", 3) < 100);
    assert_contains(shell("popdial risk odd.csv").out, "this risk rests on only");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_series_opens_on_its_forecast_which_no_slider_moves);
    tcase_add_test(tests, one_key_makes_the_counts_a_random_model_with_the_same_risk);
    tcase_add_test(tests, a_default_spread_is_never_called_95_percent);
    tcase_add_loop_test(tests, a_countrys_band_has_width_for_the_old_and_for_every_output, 0, 4);
    tcase_add_loop_test(tests, few_or_odd_counts_give_an_ordered_and_modest_range, 0,
                        COUNT_OF(AWKWARD));
}
