/* Inputs on which similar tools go wrong. */
#include "support.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/report/axis.h"
#include "popdial/report/run_plot.h"
#include "popdial/report/run_table.h"
#include "popdial/report/sensitivity_table.h"

static const char *const ACCURATE[] = {"exact", "rk4", "rk45", "rosenbrock"};

static Run run_words(const char *words) {
    Scenario scenario = scenario_of(words);
    return run_of(&scenario);
}

START_TEST(the_last_step_lands_on_the_end) {
    Run run = run_words(FORMAT("exponential P0=1000 r=0.02 end=10 step=3 method=%s", ACCURATE[_i]));
    Table table = run_table(test_arena(), &run, AT_STEP);
    ck_assert_uint_eq(table.row_count, 5);
    ck_assert(table_row(&table, 4)[0].number == 10);
    assert_near(table_row(&table, 4)[1].number, 1221.40, 0.005);
}
END_TEST

START_TEST(rounding_adds_no_step) {
    const char *const spans[] = {"end=1 step=0.1", "start=2019 end=2020 step=0.1",
                                 "end=0.7 step=0.07"};
    for (size_t i = 0; i < COUNT_OF(spans); i++) {
        Scenario scenario = scenario_of(FORMAT("exponential %s", spans[i]));
        ck_assert_uint_eq(scenario_steps(&scenario), 10);
    }
}
END_TEST

START_TEST(an_overshoot_is_shown_with_a_warning) {
    Run run = run_words("logistic P0=300 K=100 r=1 method=euler end=1");
    assert_near(run_value(&run, (Outcome){0, 1}), -300, 1e-9);
    assert_contains(warnings_of(&run), "too large");
    assert_near(value_of("logistic P0=300 K=100 r=1 method=exact", "population", 1), 132.49, 0.005);
    run = run_words("logistic P0=300 K=100 r=1 M=-1 method=euler end=1");
    assert_near(run_value(&run, (Outcome){0, 1}), -301, 1e-9);
    assert_lacks(warnings_of(&run), "extinction");
}
END_TEST

START_TEST(a_false_cycle_is_shown_with_a_warning) {
    Run run = run_words("logistic P0=10 K=100 r=2.5 method=euler end=200");
    const double cycle[] = {122.5, 53.6, 115.8, 70.1};
    int phase = 0;
    while (phase < 4 && run_value(&run, (Outcome){0, 190 + phase}) < 120)
        phase++;
    for (int i = 0; i < 4; i++)
        assert_near(run_value(&run, (Outcome){0, 190 + phase + i}), cycle[i], 0.1);
    assert_contains(warnings_of(&run), "too large");
}
END_TEST

static const char *const ODE_METHODS[] = {"exact", "rk4",         "rk45",
                                          "heun",  "trapezoidal", "rosenbrock"};

START_TEST(a_real_extinction_stays_at_zero) {
    Run run =
        run_words(FORMAT("exponential P0=1000 r=0.01 M=-50 end=30 method=%s", ODE_METHODS[_i]));
    assert_near(run.events.extinct_time, 22.31, 0.006);
    ck_assert(run_value(&run, (Outcome){0, 22}) > 0);
    for (int year = 23; year <= 30; year++)
        ck_assert(run_value(&run, (Outcome){0, year}) == 0);
    assert_contains(warnings_of(&run), "t = 22.3");
    assert_lacks(warnings_of(&run), "too large");
}
END_TEST

START_TEST(overharvesting_ends_at_the_same_time_by_every_method) {
    Run run = run_words(FORMAT("logistic P0=50 K=100 r=1 M=-50 end=20 step=%s method=%s",
                               _i == 1 ? "0.05" : "10", ACCURATE[_i]));
    assert_near(run.events.extinct_time, acos(0), 1e-5);
    ck_assert(run.complete && run_value(&run, (Outcome){0, 20}) == 0);
}
END_TEST

static void assert_sane_axes(const Run *run) {
    Plot plot = run_plot(test_arena(), run, 0);
    Axis axis = axis_on_rows(plot.y, plot_y_range(&plot), 8);
    ck_assert(axis.range.low < axis.range.high && isfinite(axis.range.high));
    ck_assert_int_ge(axis.tick_count, 2);
    ck_assert_str_ne(axis_label(&axis, axis.ticks[0]).text, axis_label(&axis, axis.ticks[1]).text);
}

START_TEST(an_overflow_stops_at_the_last_finite_value) {
    Run run = run_words(FORMAT("exponential P0=1 r=5 end=200 method=%s", ACCURATE[_i]));
    ck_assert(!run.complete);
    ck_assert(isfinite(run.value[0][run.count - 1]) && run.value[0][run.count - 1] > 1e290);
    assert_contains(warnings_of(&run), "last finite value");
    assert_sane_axes(&run);
}
END_TEST

static const char *const FLAT[] = {"exponential r=0", "exponential P0=0", "logistic P0=0",
                                   "logistic P0=10000", "exponential r=0 method=exact"};

START_TEST(a_flat_line_has_sane_axes) {
    Run run = run_words(FLAT[_i]);
    ck_assert(run.complete && run.value[0][run.count - 1] == run.value[0][0]);
    ck_assert_str_eq(warnings_of(&run), "");
    assert_sane_axes(&run);
    assert_near(pyramid_between(run_pyramid(&run, 100), 0, MAX_GROUPS), run.value[0][0], 1e-6);
}
END_TEST

static const Cell *sensitivity_row(const char *words, const char *param) {
    Scenario scenario = scenario_of(words);
    Table table;
    ck_assert(sensitivity_table(test_arena(), &scenario, (Outcome){0, scenario.end}, 5, NULL,
                                &table, &(Error){0}));
    for (size_t i = 0; i < table.row_count; i++)
        for (int column = SENSITIVITY_LOW; column <= SENSITIVITY_ELASTICITY; column++)
            ck_assert(isfinite(table_row(&table, i)[column].number));
    return row_named(&table, param);
}

START_TEST(zero_and_off_parameters_have_a_row) {
    const Cell *row = sensitivity_row("bhume", "M");
    ck_assert_str_eq(row[SENSITIVITY_NOTE].text, "nudged from -25 to 25");
    assert_near(row[SENSITIVITY_HIGH].number, value_of("bhume M=25", "population", 2031), 0);
    ck_assert_str_eq(sensitivity_row("kenya delta=0", "delta")[SENSITIVITY_NOTE].text,
                     "nudged from 0 to 0.05");
    ck_assert_str_eq(sensitivity_row("kenya", "K")[SENSITIVITY_VALUE].text, "off");
    assert_near(sensitivity_row("logistic P0=0", "r")[SENSITIVITY_ELASTICITY].number, 0, 0);
}
END_TEST

START_TEST(a_nudge_stays_inside_the_valid_range) {
    const Cell *row = sensitivity_row("kenya delta=1", "delta");
    double base = row[SENSITIVITY_BASE].number;
    ck_assert(row[SENSITIVITY_HIGH].number == base);
    assert_near(row[SENSITIVITY_ELASTICITY].number,
                (base - row[SENSITIVITY_LOW].number) / base / 0.05, 1e-9);
}
END_TEST

START_TEST(a_long_run_is_stored_thinned) {
    Run run = run_words("exponential r=0.01 end=1000 step=0.001 method=euler");
    ck_assert_uint_lt(run.count, 3000);
    assert_near(run_value(&run, (Outcome){0, 1000}) / (1000 * exp(10)), 1, 1e-4);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_last_step_lands_on_the_end, 0, COUNT_OF(ACCURATE));
    tcase_add_test(tests, rounding_adds_no_step);
    tcase_add_test(tests, an_overshoot_is_shown_with_a_warning);
    tcase_add_test(tests, a_false_cycle_is_shown_with_a_warning);
    tcase_add_loop_test(tests, a_real_extinction_stays_at_zero, 0, COUNT_OF(ODE_METHODS));
    tcase_add_loop_test(tests, overharvesting_ends_at_the_same_time_by_every_method, 0,
                        COUNT_OF(ACCURATE));
    tcase_add_loop_test(tests, an_overflow_stops_at_the_last_finite_value, 0, COUNT_OF(ACCURATE));
    tcase_add_loop_test(tests, a_flat_line_has_sane_axes, 0, COUNT_OF(FLAT));
    tcase_add_test(tests, zero_and_off_parameters_have_a_row);
    tcase_add_test(tests, a_nudge_stays_inside_the_valid_range);
    tcase_add_test(tests, a_long_run_is_stored_thinned);
}
