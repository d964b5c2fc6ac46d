/* Delays and named quantities. */
#include "support.h"

#include "popdial/analysis/sensitivity.h"

static double at(Scenario scenario, const char *method, double step, double time) {
    scenario.method = method_find(method, scenario.model, &(Error){0});
    scenario.step = step;
    return solve_outcome(&scenario, 0, time, NULL);
}

START_TEST(hutchinsons_equation_has_its_known_values) {
    assert_near(value_of("delayed-logistic step=0.01", "population", 2), 56.8495, 5e-5);
    assert_near(value_of("delayed-logistic step=0.01", "population", 10), 99.364, 5e-4);
    assert_near(value_of("delayed-logistic step=0.01 r=1.8", "population", 2), 194.852, 5e-4);
    Scenario scenario = scenario_of("delayed-logistic r=1.8 step=0.01 end=210");
    double times[1000];
    double values[COUNT_OF(times)];
    for (size_t i = 0; i < COUNT_OF(times); i++)
        times[i] = 200 + 0.01 * (double)i;
    solve_output(&(Solve){.scenario = &scenario, .times = times, .time_count = COUNT_OF(times)}, 0,
                 values);
    Range cycle = {UNBOUNDED, 0};
    Range peaks = {0, 0};
    for (size_t i = 1; i + 1 < COUNT_OF(times); i++) {
        cycle = (Range){fmin(cycle.low, values[i]), fmax(cycle.high, values[i])};
        if (values[i] > values[i - 1] && values[i] > values[i + 1])
            peaks = (Range){peaks.high, times[i]};
    }
    assert_near(cycle.low, 19.725, 0.002);
    assert_near(cycle.high, 229.85, 0.01);
    assert_near(peaks.high - peaks.low, 4.18, 0.011);
}
END_TEST

/* Delays that no step divides, a shock, a ramp of the delay, and two
 * lags. */
static const char *const AWKWARD[] = {
    "parameters: {tau: 0.937, s: 0}",
    "parameters: {tau: 0.937, s: 0}\nchanges: [{at: 1.513, scale: {x: 0.5}}]",
    "parameters: {tau: 0.937, s: 0}\nchanges: [{at: 0.31, until: 4.1, set: {tau: 0.4}}]",
    "parameters: {tau: 0.937, s: 0.3}"};

START_TEST(each_method_keeps_its_order) {
    static const char *const methods[] = {"euler", "heun", "rk4"};
    Scenario scenario =
        document_of(FORMAT("model: equations\ncounts: []\ntime: {end: 5}\nequations: {x: 'x*(1 - "
                           "lag(x, tau)/3) - s*lag(x, 0.611)'}\n%s",
                           AWKWARD[_i]))
            .scenario;
    double truth = at(scenario, "rk4", 0.0005, 5);
    double step = 0.04;
    for (int i = 0; i < 3; i++) {
        double order = log2(fabs(at(scenario, methods[i], step, 5) - truth) /
                            fabs(at(scenario, methods[i], step / 8, 5) - truth)) /
                       3;
        ck_assert_msg(order > (1 << i) - 0.25, "%s has order %g", methods[i], order);
    }
    assert_near(at(scenario, "rk4", 0.1, 5), truth, 1e-4);
}
END_TEST

START_TEST(lanes_and_times_between_steps_change_nothing) {
    Scenario scenario = scenario_of("delayed-logistic tau=0.937");
    Sensitivity found;
    Run run;
    ck_assert(sensitivity_solve(&scenario, (Outcome){0, 30}, 5, NULL, &found, &(Error){0}));
    ck_assert(run_solve(test_arena(), &scenario, (RunOptions){100, false, 0.95}, NULL, &run));
    ck_assert(found.base == solve_outcome(&scenario, 0, 30, NULL));
    ck_assert(found.base == run_value(&run, (Outcome){0, 30}));
    assert_near(value_of("delayed-logistic tau=0", "population", 3), 100 / (1 + 9 * exp(-3)), 1e-4);
}
END_TEST

START_TEST(named_quantities_are_outputs_in_any_order) {
    Scenario scenario =
        document_of(
            "model: equations\ndefine: {share: x/total, total: x + y, odd: 1/(t - 1)}\nequations: "
            "{x: -share, y: share}\nparameters: {x0: 3, y0: 1}\ntime: {end: 4}")
            .scenario;
    Run run = run_of(&scenario);
    ck_assert(run.complete && isnan(run_value(&run, (Outcome){4, 1})));
    assert_near(run_value(&run, (Outcome){2, 4}), 0.75 * exp(-1), 1e-8);
    assert_near(solve_outcome(&scenario, 3, 4, NULL), 4, 1e-9);
}
END_TEST

static const char *const FAULTS[][2] = {
    {"equations: {x: 'lag(x, 1)'}\nmethod: rk45",
     "3: the method rk45 cannot solve the equations model with a delay; choose from euler, heun, "
     "rk4"},
    {"equations: {x: 'lag(2*x, 1)'}",
     "2: the equation for x: column 1: lag takes the name of a state"},
    {"equations: {x: '1 + lag(x, x)'}",
     "column 5: lag takes a delay made of numbers and parameters"},
    {"equations: {x: 'lag(x, -1)'}", "cannot look ahead"},
    {"equations: {x: 'lag(x)'}", "lag takes two values, not 1"},
    {"equations: {x: a}\ndefine:\n  a: b + 1\n  b: 2*a", "is defined in terms of itself"},
    {"equations: {x: 1}\ndefine: {x: 2}", "3: x is already a state"},
    {"equations: {x: 1}\ndefine: {a: q}", "3: the formula for a: column 1: unknown name 'q'"},
    {"equations: {x: 1}\nnext: {y: 1}",
     "3: give equations: for rates of change or next: for generations"},
    {"equations: {x: 1}\ndefine: {a: x}\nchanges: [{at: 1, scale: {a: 2}}]",
     "4: a follows from the other outputs"}};

START_TEST(a_bad_formula_gets_its_line_and_cause) {
    assert_contains(refusal_of(FORMAT("model: equations\n%s", FAULTS[_i][0])), FAULTS[_i][1]);
}
END_TEST

START_TEST(a_step_longer_than_the_delay_is_cut_to_fit) {
    Scenario scenario = scenario_of("delayed-logistic tau=0.0137");
    assert_near(at(scenario, "rk4", 0.5, 3), at(scenario, "rk4", 0.001, 3), 1e-7);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, hutchinsons_equation_has_its_known_values);
    tcase_add_loop_test(tests, each_method_keeps_its_order, 0, COUNT_OF(AWKWARD));
    tcase_add_test(tests, lanes_and_times_between_steps_change_nothing);
    tcase_add_test(tests, named_quantities_are_outputs_in_any_order);
    tcase_add_loop_test(tests, a_bad_formula_gets_its_line_and_cause, 0, COUNT_OF(FAULTS));
    tcase_add_test(tests, a_step_longer_than_the_delay_is_cut_to_fit);
}
