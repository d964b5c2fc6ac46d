/* The figures of the four sources, recomputed independently where they are in error. */
#include "support.h"

#include "popdial/analysis/residuals.h"
#include "popdial/report/sensitivity_table.h"

static const struct {
    const char *scenario, *output;
    double time, value, tolerance;
} VALUES[] = {
    {"dhanusha", "population", 2021, 864730.75, 0.005},
    {"dhanusha r=0.01394823", "population", 2021, 867747, 0.05},
    {"dhanusha-vital-rates", "population", 2021, 910880.23, 0.005},
    {"bhume", "population", 1995, 14518.08, 0.005},
    {"bhume", "population", 2001, 14818.34, 0.005},
    {"bhume", "population", 2005, 15012.47, 0.005},
    {"bhume", "population", 2011, 15294.42, 0.005},
    {"bhume", "population", 2015, 15476.16, 0.005},
    {"bhume", "population", 2021, 15739.34, 0.005},
    {"bhume", "population", 2025, 15908.49, 0.005},
    {"bhume", "population", 2031, 16152.77, 0.005},
    {"uk method=implicit-euler", "population", 2023, 63034706, 0.5},
    {"uk method=implicit-euler", "fertility", 2023, 1.696393, 5e-7},
    {"uk", "population", 2023, 63072366, 0.5},
    {"uk", "fertility", 2023, 1.691458, 5e-7},
    {"uk-projection method=implicit-euler", "population", 2050, 68093033, 0.5},
    {"uk-projection method=implicit-euler", "fertility", 2050, 1.413904, 5e-7},
    {"uk-projection", "population", 2050, 68091828, 0.5},
    {"uk-projection", "fertility", 2050, 1.413870, 5e-7},
    {"kenya", "population", 2019, 38589011, 0.001},
    {"kenya", "dependency", 2019, 2.0289, 5e-5},
    {"kenya", "population", 2050, 54963332, 0.5},
    {"kenya", "dependency", 2050, 1.14396, 5e-6},
    {"kenya delta=0", "population", 2050, 22354078, 0.5},
    {"kenya delta=0", "dependency", 2050, 0.75023, 5e-6},
    {"kenya coverage=1", "population", 2050, 80234673, 0.5},
    {"kenya coverage=1", "dependency", 2050, 1.32389, 5e-6},
    {"kenya coverage=1", "beta_eff", 2050, 0.05103, 5e-6},
    {"kenya end=2054", "population", 2054, 56649391, 0.5},
#define FINE "kenya method=characteristics step=0.01"
    {FINE, "population", 2019, 38589011, 0.001},
    {FINE, "dependency", 2019, 2.0289, 5e-5},
    {FINE, "population", 2050, 54930121, 2},
    {FINE, "dependency", 2050, 1.16186, 5e-6},
    {FINE " delta=0", "population", 2050, 22349607, 2},
    {FINE " delta=0", "dependency", 2050, 0.77258, 5e-6},
    {FINE " coverage=1", "population", 2050, 80135123, 2},
    {FINE " coverage=1", "dependency", 2050, 1.33978, 5e-6},
    {FINE " end=2054", "population", 2054, 56641803, 2},
};

START_TEST(bundled_scenarios_give_the_right_values) {
    assert_near(value_of(VALUES[_i].scenario, VALUES[_i].output, VALUES[_i].time), VALUES[_i].value,
                VALUES[_i].tolerance);
}
END_TEST

START_TEST(dhanusha_agrees_with_the_paper_every_year) {
    const double years[] = {765112, 775588, 786208, 796973, 807885,
                            818947, 830161, 841528, 853050, 864731};
    Scenario scenario = scenario_of("dhanusha");
    Run run = run_of(&scenario);
    for (int i = 0; i < 10; i++)
        assert_near(run_value(&run, (Outcome){0, 2012 + i}), years[i], 0.5);
    assert_near(run_value(&run, (Outcome){0, 2021}) - scenario.observed[0]->value[1], -3016, 0.5);
    ck_assert_str_eq(warnings_of(&run), "");
}
END_TEST

static const struct {
    const char *scenario, *param;
    double low, high;
} NUDGES[] = {
    {"dhanusha", "r", 858871.04, 870630.39},
    {"dhanusha-vital-rates", "b", 899297.13, 922612.25},
    {"dhanusha-vital-rates", "d", 913981.95, 907789.03},
};

START_TEST(sensitivity_nudges_the_parameter_not_the_result) {
    Scenario scenario = scenario_of(NUDGES[_i].scenario);
    Table table;
    ck_assert(sensitivity_table(test_arena(), &scenario, (Outcome){0, 2021}, 5, NULL, &table,
                                &(Error){0}));
    const Cell *row = row_named(&table, NUDGES[_i].param);
    assert_near(row[SENSITIVITY_LOW].number, NUDGES[_i].low, 0.005);
    assert_near(row[SENSITIVITY_HIGH].number, NUDGES[_i].high, 0.005);
}
END_TEST

START_TEST(bhume_misses_its_censuses) {
    const double residuals[] = {0, -1068.66, -1709.58, -1891.66};
    const double percents[] = {0, 6.73, 10.05, 10.73};
    Scenario scenario = scenario_of("bhume");
    Run run = run_of(&scenario);
    const Series *census = scenario.observed[0];
    for (int i = 0; i < 4; i++) {
        double residual = run_value(&run, (Outcome){0, census->time[i]}) - census->value[i];
        assert_near(residual, residuals[i], 0.005);
        assert_near(-100 * residual / census->value[i], percents[i], 0.005);
    }
    assert_near(residuals_misfit(&run, 0).rmse, 1382.30, 0.005);
}
END_TEST

START_TEST(kenya_just_replaces_itself) {
    Scenario scenario = scenario_of("kenya");
    Scenario without = scenario_of("kenya delta=0");
    char verdict[64];
    assert_near(param_of(&scenario, "r"), 0.000165, 5e-7);
    assert_near(param_of(&without, "r"), -0.040035, 5e-7);
    scenario.model->verdict(scenario.params, verdict, sizeof verdict);
    ck_assert_str_eq(verdict, "R0 1.00: levels off");
    scenario.model->verdict(without.params, verdict, sizeof verdict);
    ck_assert_str_eq(verdict, "R0 0.38: shrinks");
    /* R0 is the birth rate in force over the one at which r is zero. */
    assert_near(value_of("kenya", "beta_eff", 2019) / value_of("kenya r=0", "beta_eff", 2019),
                1.0040, 5e-5);
    assert_near(0.02639 / value_of("kenya delta=0 r=0", "beta_eff", 2019), 0.3803, 5e-5);
}
END_TEST

START_TEST(a_linked_rate_sets_the_birth_rate) {
    Scenario scenario = scenario_of("dhanusha-vital-rates r=0.0136");
    assert_near(param_of(&scenario, "b"), 20.4, 1e-12);
    assert_near(value_of("dhanusha-vital-rates r=0.0136", "population", 2021), 864730.75, 0.005);
    scenario = scenario_of("kenya r=0.01 delta=0.5 end=2600");
    assert_near(param_of(&scenario, "r"), 0.01, 1e-12);
    scenario.method = method_find("characteristics", scenario.model, &(Error){0});
    assert_near(
        log(solve_outcome(&scenario, 0, 2600, NULL) / solve_outcome(&scenario, 0, 2599, NULL)),
        0.01, 1e-5);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, bundled_scenarios_give_the_right_values, 0, COUNT_OF(VALUES));
    tcase_add_test(tests, dhanusha_agrees_with_the_paper_every_year);
    tcase_add_loop_test(tests, sensitivity_nudges_the_parameter_not_the_result, 0,
                        COUNT_OF(NUDGES));
    tcase_add_test(tests, bhume_misses_its_censuses);
    tcase_add_test(tests, kenya_just_replaces_itself);
    tcase_add_test(tests, a_linked_rate_sets_the_birth_rate);
}
