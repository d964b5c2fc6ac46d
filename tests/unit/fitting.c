#include "support.h"

#include "popdial/report/fits.h"

static Fit fit_of(const Scenario *scenario) {
    Fit fit;
    Error error;
    ck_assert_msg(fit_scenario(test_arena(), scenario, NULL, &fit, &error), "%s", error.message);
    return fit;
}

START_TEST(bhume_fits_from_any_start) {
    const char *const starts[] = {"bhume", "bhume r=0 K=off", "bhume r=3 K=10",
                                  "bhume r=-0.1 K=1e9"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        Scenario scenario = scenario_of(starts[i]);
        Fit fit = fit_of(&scenario);
        assert_near(param_of(&fit.scenario, "r"), 0.0573407, 5e-8);
        assert_near(param_of(&fit.scenario, "K"), 18586.56, 0.005);
        assert_near(fit.after[0].rmse, 18.71, 0.005);
        assert_near(solve_outcome(&fit.scenario, 0, 2031, NULL), 18042.8, 0.05);
    }
}
END_TEST

START_TEST(one_free_point_has_no_standard_error) {
    Scenario scenario = scenario_of("dhanusha");
    Fit fit = fit_of(&scenario);
    assert_near(fit.estimates[0].value, 0.01394823, 5e-9);
    ck_assert(isnan(fit.estimates[0].error));
}
END_TEST

START_TEST(calendar_years_fit_like_small_times) {
    write_file("years.csv", "year,n\n2011,255\n2012,349\n2013,449\n2014,554\n2015,658\n");
    write_file("small.csv", "t,n\n0,255\n1,349\n2,449\n3,554\n4,658\n");
    const char *const files[] = {"years.csv", "small.csv"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *csv = csv_of(FORMAT("fit exponential --data %s", files[i]));
        assert_contains(csv, "name,value,std_error,note\n");
        assert_near(csv_number(csv, "P0", 1), 277.69, 0.005);
        assert_near(csv_number(csv, "r", 1), 0.22118, 5e-6);
    }
}
END_TEST

START_TEST(a_bound_is_not_an_estimate) {
    Scenario scenario =
        document_of("model: logistic\nparameters: {P0: 14312, K: {bounds: [15000, 18000]}}\n"
                    "observed: {population: {1991: 14312, 2001: 15887, 2011: 17004, 2021: 17631}}")
            .scenario;
    Fit fit = fit_of(&scenario);
    Table table = fit_table(test_arena(), &fit);
    const Cell *row = row_named(&table, "K");
    ck_assert(row[1].number == 18000 && row[1].doubtful && isnan(row[2].number));
    assert_contains(row[3].text, "upper bound");
    assert_lacks(fit_summary(test_arena(), &fit), "18,000");
}
END_TEST

START_TEST(parameters_that_only_appear_together_are_named) {
    const char *csv = csv_of("fit dhanusha-vital-rates --free b,d");
    assert_contains(csv, ",,\"not determined by the data; trades off with d\"\n");
    assert_near(csv_number(csv, "b", 1) - csv_number(csv, "d", 1), 13.94823, 1e-5);
}
END_TEST

START_TEST(an_age_model_recovers_its_own_parameters) {
    ck_assert_int_eq(
        shell("popdial run kenya --set beta=0.03 --set mu=0.02 --output made.csv").status, 0);
    const char *csv = csv_of("fit kenya --data made.csv --column population --column deaths=deaths "
                             "--free beta,mu --loss log");
    assert_near(csv_number(csv, "beta", 1), 0.03, 1e-8);
    assert_near(csv_number(csv, "mu", 1), 0.02, 1e-8);
    assert_near(csv_number(csv, "rmse_deaths", 1), 0, 0.1);
}
END_TEST

static const char *const REFUSALS[][2] = {
    {"fit dhanusha --free P0,r,M", "fewer points (2) than free parameters (3)"},
    {"fit kenya", "has no observations"},
    {"fit bhume --free e0", "shapes only the pyramid"},
    {"fit bhume --loss squared", "unknown loss"},
    {"fit zero.csv --loss log", "log residuals are undefined"},
    {"residuals bhume --start 2025", "no observation falls within the run"},
    {"run bhume --select Nepal", "add --data or --ages"},
    {"run bhume --ages zero.csv", "found no age groups"},
};

START_TEST(what_cannot_be_fitted_is_refused) {
    write_file("zero.csv", "year,n\n2000,0\n2001,2\n2002,5\n2003,9\n");
    Result result = shell(FORMAT("popdial %s", REFUSALS[_i][0]));
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, REFUSALS[_i][1]);
}
END_TEST

START_TEST(residuals_are_model_less_observed) {
    const char *csv = csv_of("residuals bhume");
    assert_contains(csv, "time,output,observed,model,residual,percent\n");
    assert_near(csv_number(csv, "2021", 4), -1891.66, 0.005);
    assert_near(csv_number(csv, "2021", 5), -10.73, 0.005);
    assert_contains(shell("popdial residuals bhume").out, "RMSE 1,382.3, relative RMSE 0.08");
}
END_TEST

START_TEST(data_set_the_span_and_the_start_unless_the_user_does) {
    write_file("d.csv", "year,pop\n2000,100\n2010,200\n2020,300\n");
    ck_assert_str_eq(csv_of("run exponential --data d.csv --set r=0 --step 10"),
                     "time,population\n2000,100\n2010,100\n2020,100\n");
    ck_assert_str_eq(csv_of("run dhanusha --data d.csv --set r=0 --start 2010 --step 10"),
                     "time,population\n2010,200\n2020,200\n");
    write_file("mine.yaml",
               "model: exponential\ntime: {end: 2010, step: 10}\nparameters: {P0: 7, r: 0}\n");
    ck_assert_str_eq(csv_of("run mine.yaml --data d.csv"), "time,population\n2000,7\n2010,7\n");
}
END_TEST

START_TEST(ages_replace_the_starting_pyramid_of_any_model) {
    write_file("a.csv", "age,male,female\n0-9,30,10\n10-49,80,80\n");
    assert_near(csv_number(csv_of("pyramid kenya --ages a.csv --time 2019"), "5", 2), 20, 1e-9);
    assert_near(csv_number(csv_of("pyramid exponential --ages a.csv --time 0"), "5", 3), 15, 1e-9);
    assert_near(csv_number(csv_of("pyramid bhume --ages a.csv --time 1991"), "5", 2), 1431.2, 1e-6);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, bhume_fits_from_any_start);
    tcase_add_test(tests, one_free_point_has_no_standard_error);
    tcase_add_test(tests, calendar_years_fit_like_small_times);
    tcase_add_test(tests, a_bound_is_not_an_estimate);
    tcase_add_test(tests, parameters_that_only_appear_together_are_named);
    tcase_add_test(tests, an_age_model_recovers_its_own_parameters);
    tcase_add_loop_test(tests, what_cannot_be_fitted_is_refused, 0, COUNT_OF(REFUSALS));
    tcase_add_test(tests, residuals_are_model_less_observed);
    tcase_add_test(tests, data_set_the_span_and_the_start_unless_the_user_does);
    tcase_add_test(tests, ages_replace_the_starting_pyramid_of_any_model);
}
