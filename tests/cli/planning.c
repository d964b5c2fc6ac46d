/* A planner's questions: history, ranges of ages, variants, forecasts and causes. */
#include "support.h"

#include "popdial/analysis/causes.h"
#include "popdial/document/document.h"
#include "popdial/solve/age_range.h"

START_TEST(a_range_of_ages_is_a_last_column) {
    const char *name = _i ? "kenya" : "japan";
    const char *pyramid = csv_of(FORMAT("pyramid %s --time 2040", name));
    const char *run = csv_of(FORMAT("run %s --time 2040 --outcome aged_5_14", name));
    assert_contains(run, ",aged_5_14\n");
    assert_near(csv_number(run, "2040", _i ? 8 : 11),
                csv_number(pyramid, "5", 2) + csv_number(pyramid, "10", 2), 1e-3);
    run = csv_of(FORMAT("run %s --time 2040 --outcome aged_0_up", name));
    assert_near(csv_number(run, "2040", _i ? 8 : 11), csv_number(run, "2040", 1), 1e-3);
}
END_TEST

START_TEST(a_range_of_ages_serves_goals_and_sensitivity) {
    double tfr =
        csv_number(csv_of("seek japan --vary tfr --target aged_6_13=9M --time 2050"), "tfr", 1);
    const char *table =
        csv_of(FORMAT("sensitivity japan --set tfr=%.17g --outcome aged_6_13 --time 2050", tfr));
    assert_near(csv_number(table, "tfr", 3), 9e6, 1);
}
END_TEST

static const char *const BAD_RANGES[][2] = {
    {"japan --outcome aged_13_6", "younger age comes first"},
    {"japan --outcome aged_90_105", "try aged_90_up"},
    {"japan --outcome aged_x", "not a range of ages"},
    {"kenya --outcome aged_100_up", "nobody lives past 100"},
    {"bhume --outcome aged_6_13", "has no ages"}};

START_TEST(a_bad_range_is_refused) {
    Result result = shell(FORMAT("popdial run %s", BAD_RANGES[_i][0]));
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, BAD_RANGES[_i][1]);
}
END_TEST

START_TEST(the_offset_comes_in_over_ten_years) {
    const char *run = csv_of("run japan --set tfr=2 --set tfr_offset=-0.5");
    assert_near(csv_number(run, "2024", 9), 1.75, 1e-12);
    assert_near(csv_number(run, "2029", 9), 1.6, 1e-12);
    assert_near(csv_number(run, "2030", 9), 1.5, 1e-12);
}
END_TEST

START_TEST(a_forecast_spreads_fertility_as_stated) {
    const char *bands =
        csv_of("bands japan --set tfr=2 --forecast --outcome tfr --end 2035 --runs 4000");
    assert_near(csv_number(bands, "2020", 4), 2, 1e-12);
    assert_near(log(csv_number(bands, "2035", 4) / 2), 0.14 * 1.2816, 0.012);
    assert_near(log(csv_number(bands, "2025", 2) / 2), -0.14 * 1.2816 * sqrt(0.5), 0.01);
}
END_TEST

START_TEST(the_causes_sum_to_the_change) {
    const char *name = _i ? "kenya" : "kenya-census";
    const char *causes = csv_of(FORMAT("causes %s --time 2050", name));
    double sum = 0;
    for (Cause cause = 0; cause < CAUSE_CALIBRATION; cause++)
        sum += csv_number(causes, cause_name(cause), 1);
    assert_contains(causes, "cause,people\nmomentum,");
    assert_near(sum, value_of(name, "population", 2050) - value_of(name, "population", 2019), 1e-3);
    ck_assert(csv_number(causes, "migration", 1) < 0);
    assert_lacks(causes, "calibration");
}
END_TEST

START_TEST(momentum_is_spent_in_the_long_run) {
    const char *late = csv_of("causes kenya-census --end 2400 --set tfr=5");
    const char *earlier = csv_of("causes kenya-census --end 2400 --time 2300");
    assert_near(csv_number(late, "momentum", 1) / csv_number(earlier, "momentum", 1), 1, 2e-3);
    assert_contains(shell("popdial causes japan --set tfr=0").err, "nobody is born");
}
END_TEST

START_TEST(history_is_shown_and_never_simulated) {
    write_un_tables(UN_DOWNLOADED);
    Result past = shell("popdial run Nigeria --time 1960 --format csv");
    assert_contains(past.err, "1960 is a UN estimate, not a result of the model");
    ck_assert_str_eq(past.out, csv_of("run Nigeria --time 1960 --set tfr=1"));
    assert_contains(shell("popdial pyramid Nigeria --time 1960").out, "1960 (UN estimate)");
    const char *whole = csv_of("run Nigeria --history");
    ck_assert_int_eq(count_lines(whole), 1 + 151);
    assert_contains(whole, ",UN projection\n2025,");
    ck_assert_int_eq(count_lines(csv_of("run Nigeria")), 1 + 76);
    assert_contains(shell("popdial sensitivity Nigeria --time 1960").err, "1960 is history");
    assert_contains(shell("popdial run Nigeria --time 1940").err, "whole years from 1950");
}
END_TEST

START_TEST(a_saved_country_keeps_everything) {
    write_un_tables(UN_DOWNLOADED);
    Document document;
    Error error = {0};
    ck_assert(opening_open(test_arena(), &(Opening){.name = "Nigeria"}, &document, &error));
    ck_assert(age_range_add(test_arena(), &document.scenario, "6 to 13", &error) != NOT_FOUND);
    ck_assert_msg(document_save("mine.yaml", &document, &error), "%s", error.message);
    ck_assert_str_eq(csv_of("run mine.yaml --history"),
                     csv_of("run Nigeria --history --outcome aged_6_13"));
}
END_TEST

static const char *const BAD_KEYS[][2] = {
    {"life_tables: [{at: 2020, sex_ratio: 1, male: [1], female: [1]}]",
     "2: male must be a list of 5"},
    {"migrant_shifts: [{at: 2020}]", "2: this row needs 'until'"},
    {"history: {figures: {population: {1950: 1}}}", "2: the history needs 'pyramids'"},
    {"intervals: {p11: {}}", "p10"},
    {"age_ranges: [old]", "2: 'old' is not a range"}};

START_TEST(a_bad_key_gets_its_line) {
    assert_contains(refusal_of(FORMAT("model: cohort\n%s\n", BAD_KEYS[_i][0])), BAD_KEYS[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_range_of_ages_is_a_last_column, 0, 2);
    tcase_add_loop_test(tests, a_bad_range_is_refused, 0, COUNT_OF(BAD_RANGES));
    tcase_add_loop_test(tests, the_causes_sum_to_the_change, 0, 2);
    tcase_add_loop_test(tests, a_bad_key_gets_its_line, 0, COUNT_OF(BAD_KEYS));
    tcase_add_test(tests, a_range_of_ages_serves_goals_and_sensitivity);
    tcase_add_test(tests, the_offset_comes_in_over_ten_years);
    tcase_add_test(tests, a_forecast_spreads_fertility_as_stated);
    tcase_add_test(tests, momentum_is_spent_in_the_long_run);
    tcase_add_test(tests, history_is_shown_and_never_simulated);
    tcase_add_test(tests, a_saved_country_keeps_everything);
}
