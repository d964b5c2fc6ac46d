/* Fits on data that were not made for them: the minimum, the doubts, the ranking and the bands. */
#include "support.h"

#include <string.h>

static const char *fixture(const char *name) {
    return source_path(FORMAT("tests/cases/fitting/%s", name));
}

static Result on_fixture(const char *command, const char *name, const char *options) {
    Result result = shell(FORMAT("popdial %s %s %s", command, fixture(name), options));
    ck_assert_msg(result.status == 0, "%s", result.err);
    return result;
}

static const char *const ACCELERATING[] = {"doomsday.csv", "accelerating.csv"};

START_TEST(growth_that_speeds_up_has_no_doomsday) {
    const char *csv = on_fixture("fit", ACCELERATING[_i], "--format csv").out;
    ck_assert(csv_number(csv, "r", 1) >= 0);
    Result run = on_fixture("run", ACCELERATING[_i], "--fit --end 2200 --format csv");
    ck_assert(csv_number(run.out, "2050", 1) < 80e6);
    ck_assert(csv_number(run.out, "2200", 1) < 150e6);
    assert_contains(run.err, "K is not determined by the data");
}
END_TEST

START_TEST(bounds_may_allow_a_threshold) {
    write_file("own.yaml", "model: logistic\nparameters: {r: {value: -0.01, bounds: [-1, 1]}}\n");
    ck_assert(
        csv_number(csv_of(FORMAT("fit own.yaml --data %s", fixture("doomsday.csv"))), "r", 1) < 0);
}
END_TEST

START_TEST(own_equations_keep_the_sign_that_leads_to_their_level) {
    write_file(
        "tea.yaml",
        "model: equations\nequations: {T: k*(T - room)}\nparameters: {k: 1, room: 1}\ncounts: []\n"
        "observed: {T: {0: 90, 10: 47.5045, 20: 21.7298, 30: 6.0966, 40: -3.3854, 60: "
        "-12.6230}}\n");
    const char *csv = csv_of("fit tea.yaml");
    assert_near(csv_number(csv, "k", 1), -0.05, 1e-5);
    assert_near(csv_number(csv, "room", 1), -18, 1e-2);
}
END_TEST

static const char *const OUTLETS[] = {"fit", "run --fit", "run --fit --format svg",
                                      "bands --fit --format svg", "sensitivity --fit --format svg"};

START_TEST(a_law_that_cannot_turn_says_so_wherever_it_goes) {
    const char *out = on_fixture(OUTLETS[_i], "rise-and-fall.csv", "").out;
    assert_contains(out,
                    "Warning: the data rise and fall, turning at 1990, and the logistic curve");
    assert_contains(out, "transition");
    ck_assert(*out == '<' || strncmp(out, "Warning", 7) == 0);
}
END_TEST

START_TEST(a_fit_that_suits_raises_no_doubt) {
    assert_lacks(shell("popdial fit bhume").out, "Warning");
    assert_lacks(on_fixture("fit", "flu.yaml", "").out, "Warning");
    assert_lacks(on_fixture("fit gompertz --data", "gompertz-millions.csv", "").out, "Warning");
}
END_TEST

START_TEST(a_miss_of_the_latest_level_and_trend_is_named) {
    const char *err =
        on_fixture("fit exponential --data", "gompertz-millions.csv", "--format csv").err;
    assert_contains(err, "misses the latest level (132M, not 126M) and trend");
    assert_contains(err, "try other models");
}
END_TEST

START_TEST(a_failed_search_does_not_blame_the_data) {
    /* Nothing answers to the threshold unless it lies in a sliver that no guess finds. */
    write_file(
        "needle.yaml",
        "model: equations\nequations: {x: \"(abs(a - 7.123456) < 1e-6) ? 1 : 0\"}\n"
        "parameters: {a: 1, x0: 0}\ncounts: []\nobserved: {x: {0: 0, 1: 1, 2: 2, 3: 3, 4: 4}}\n");
    const char *out = shell("popdial fit needle.yaml").out;
    assert_contains(out, "Warning: the search failed");
    assert_lacks(out, "not determined");
}
END_TEST

static const struct {
    const char *command, *file;
    struct {
        const char *name;
        double value;
    } found[3];
} MINIMA[] = {
    {"fit gompertz --data",
     "gompertz-millions.csv",
     {{"r", 0.0223732}, {"K", 196574080}, {"rmse_population", 89011.3}}},
    {"fit", "fit-hang.yaml", {{"L", 242.136}, {"k", 0.000544404}, {"cost", 0.0185526}}},
    {"fit", "flu.yaml", {{"beta", 0.00218771}, {"gamma", 0.443450}, {"cost", 2060.97}}},
};

START_TEST(the_minimum_is_found_whatever_the_scale) {
    const char *csv = on_fixture(MINIMA[_i].command, MINIMA[_i].file, "--format csv").out;
    for (size_t k = 0; k < COUNT_OF(MINIMA[_i].found); k++)
        assert_near(csv_number(csv, MINIMA[_i].found[k].name, 1) / MINIMA[_i].found[k].value, 1,
                    5e-6);
}
END_TEST

START_TEST(rank_orders_by_aicc_and_best_takes_the_first) {
    const char *csv = on_fixture("rank", "gompertz-millions.csv", "--end 2050 --format csv").out;
    assert_contains(csv, "model,rmse,aicc,backtest_percent,end_value,note\ngompertz,");
    assert_near(csv_number(csv, "gompertz", 2), 7 * log(89011.26 * 89011.26) + 8 + 40.0 / 2, 1e-3);
    ck_assert(fabs(csv_number(csv, "gompertz", 3)) < 1);
    ck_assert(csv_number(csv, "exponential", 3) > 10);
    Result best = on_fixture("run best --data", "gompertz-millions.csv", "--end 2050 --format csv");
    assert_near(csv_number(best.out, "2050", 1), csv_number(csv, "gompertz", 4), 1);
    assert_contains(best.err, "The gompertz model describes these data best");
}
END_TEST

START_TEST(too_few_points_are_not_ranked) {
    const char *csv = on_fixture("rank", "four-censuses.csv", "--format csv").out;
    assert_contains(csv, "note\nlogistic,");
    assert_contains(csv, "too few points to rank");
    assert_contains(on_fixture("fit best --data", "four-censuses.csv", "").err,
                    "too few points to compare");
}
END_TEST

START_TEST(the_open_model_is_ranked_too_if_it_is_another) {
    ck_assert_int_eq(count_lines(csv_of("rank bhume")), 5);
    assert_contains(on_fixture("rank", "flu.yaml", "--outcome I --format csv").out,
                    "note\nown equations,");
    ck_assert_int_eq(shell("popdial rank kenya").status, 2);
    assert_contains(shell("popdial run best").err, "--data FILE");
}
END_TEST

START_TEST(the_curves_band_follows_the_fits_errors) {
    Result result = on_fixture("bands", "near-exponential.csv", "--format csv");
    assert_near(csv_number(result.out, "2020", 1), 25.76e6, 0.005e6);
    assert_near(csv_number(result.out, "2020", 5), 26.02e6, 0.005e6);
    assert_contains(result.err, "logistic: the fit's errors, for the curve alone");
    const char *csv = on_fixture("bands", "four-censuses.csv", "--end 2030 --format csv").out;
    assert_near(csv_number(csv, "2030", 1), 311, 0.5);
    assert_near(csv_number(csv, "2030", 5), 615, 0.5);
    ck_assert(csv_number(csv, "1990", 1) > 0);
}
END_TEST

START_TEST(a_forecast_starts_at_the_last_of_two_counts_or_more) {
    const char *csv = csv_of("bands bhume --forecast");
    ck_assert_str_eq(csv, csv_of("bands bhume --forecast --fit --set K=30000"));
    assert_contains(csv, "p97.5\n2021,17631,17631,");
    assert_near(csv_number(csv, "2031", 1), 16421, 1);
    assert_near(csv_number(csv, "2031", 3), 18219, 1);
    assert_contains(shell("popdial bands dhanusha --forecast").err,
                    "with only 2 counts, the range leans");
    assert_contains(shell("popdial bands uk --forecast").err, "on its own past, the range held");
    assert_contains(shell("popdial bands bhume --forecast --format svg").out,
                    "the curve lies below the forecast's range in 2031");
    write_file("gone.csv", "year,count\n2001,9\n2002,4\n2003,0\n");
    assert_contains(shell("popdial bands gone.csv --forecast").err,
                    "the last count of population is 0");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, growth_that_speeds_up_has_no_doomsday, 0, COUNT_OF(ACCELERATING));
    tcase_add_loop_test(tests, a_law_that_cannot_turn_says_so_wherever_it_goes, 0,
                        COUNT_OF(OUTLETS));
    tcase_add_loop_test(tests, the_minimum_is_found_whatever_the_scale, 0, COUNT_OF(MINIMA));
    tcase_add_test(tests, bounds_may_allow_a_threshold);
    tcase_add_test(tests, own_equations_keep_the_sign_that_leads_to_their_level);
    tcase_add_test(tests, a_fit_that_suits_raises_no_doubt);
    tcase_add_test(tests, a_miss_of_the_latest_level_and_trend_is_named);
    tcase_add_test(tests, a_failed_search_does_not_blame_the_data);
    tcase_add_test(tests, rank_orders_by_aicc_and_best_takes_the_first);
    tcase_add_test(tests, too_few_points_are_not_ranked);
    tcase_add_test(tests, the_open_model_is_ranked_too_if_it_is_another);
    tcase_add_test(tests, the_curves_band_follows_the_fits_errors);
    tcase_add_test(tests, a_forecast_starts_at_the_last_of_two_counts_or_more);
}
