#include "support.h"

#include "popdial/analysis/dial.h"

#define GROWTH                                                                                     \
    "model: exponential\nmethod: rk45\ntime: {end: 10}\nparameters: {r: 0.02}\nchanges:\n"

static double end_of(const char *yaml) {
    Scenario scenario = document_of(yaml).scenario;
    return solve_outcome(&scenario, 0, scenario.end, NULL);
}

START_TEST(steps_ramps_and_shocks_match_their_closed_forms) {
    assert_near(end_of(GROWTH "- {at: 3.3, set: {r: 0.05}}"), 1000 * exp(0.02 * 3.3 + 0.05 * 6.7),
                1e-6);
    assert_near(end_of(GROWTH "- {at: 2, until: 6, set: {r: 0.1}}"), 1000 * exp(0.04 + 0.24 + 0.4),
                1e-6);
    assert_near(end_of(GROWTH "- {at: 4.5, scale: {population: 0.97}}"), 970 * exp(0.2), 1e-6);
    assert_near(end_of(GROWTH
                       "- {at: 0, scale: {population: 2}}\n- {at: 10, scale: {population: 3}}\n"
                       "- {at: -1, scale: {population: 5}}"),
                6000 * exp(0.2), 1e-6);
    /* The second ramp takes over from the first, half way up it. */
    assert_near(
        end_of(GROWTH "- {at: 4, until: 10, set: {r: 0}}\n- {at: 0, until: 8, set: {r: 0.1}}"),
        1000 * exp(0.16 + 0.18), 1e-6);
}
END_TEST

/* The age model's change falls a third of the way through a step at both step sizes, since the
 * size of that step's error, though not its order, depends on where it is cut. */
START_TEST(a_method_keeps_its_order_across_changes) {
    const Method *method = method_at((size_t)_i);
    bool ages = !method->suits(model_for_series());
    Scenario scenario =
        document_of(
            ages ? "model: age-social\ntime: {start: 0, end: 16}\nchanges:\n"
                   "- {at: 3.16666667, set: {delta: 0.1}}\n- {at: 6, until: 11, set: {coverage: 1}}"
                 : "model: logistic\ntime: {end: 8}\nparameters: {r: 0.3}\nchanges:\n"
                   "- {at: 1.03, set: {K: 4000}}\n- {at: 2.71, scale: {population: 0.5}}\n"
                   "- {at: 4.13, until: 6.9, set: {r: 0.6}}")
            .scenario;
    Scenario fine = scenario;
    fine.method = ages ? method : method_find("rk45", scenario.model, &(Error){0});
    fine.step = 1.0 / 256;
    scenario.method = method;
    if (method->order == 0) {
        ck_assert(!scenario_check(&scenario, &(Error){0}));
        return;
    }
    double truth = solve_outcome(&fine, 0, fine.end, NULL);
    double errors[2];
    for (int i = 0; i < 2; i++) {
        scenario.step = i == 0 ? 0.5 : 0.125;
        errors[i] = fabs(solve_outcome(&scenario, 0, scenario.end, NULL) - truth);
    }
    if (method->adaptive)
        assert_near(errors[0], 0, 1e-5);
    else
        assert_near(log2(errors[0] / errors[1]) / 2, method->order, 0.3);
}
END_TEST

START_TEST(a_shock_keeps_the_age_balance) {
    Scenario scenario =
        document_of("model: age-social\nchanges: [{at: 2030.5, scale: {population: 0.9}}]")
            .scenario;
    Run run = run_of(&scenario);
    Flows flows = run.ledger[run.count - 1];
    assert_near(run.value[0][run.count - 1] - run.value[0][0],
                flows.births - flows.deaths + flows.migration - flows.exits, 1e-4);
    assert_near(run.value[0][run.count - 1] / 54963332, 0.9, 1e-4);
}
END_TEST

START_TEST(a_dial_sets_the_change_in_force) {
    Scenario scenario =
        document_of("model: birth-death\nchanges: [{at: 50, set: {b: 30}}]").scenario;
    int rate = dial_find(&scenario, "r", &(Error){0});
    assert_near(dial_get_at(&scenario, rate, 49), 0.017, 1e-15);
    assert_near(dial_get_at(&scenario, rate, 50), 0.022, 1e-15);
    ck_assert(dial_set_at(&scenario, rate, 60, 0, &(Error){0}));
    ck_assert(scenario.changes[0].value == 8 && param_of(&scenario, "b") == 25);
}
END_TEST

static const char *const FAULTS[][2] = {
    {GROWTH "- {set: {r: 1}}", "test.yaml:6: a change needs 'at'"},
    {GROWTH "- {at: 5, until: 2, set: {r: 1}}", "a ramp must end after it starts"},
    {GROWTH "- {at: 5, set: {P0: 1}}", "is a starting value"},
    {GROWTH "- {at: 5, scale: {r: 2}}", "test.yaml:6: unknown output 'r'"},
    {GROWTH "- {at: 5, scale: {population: -1}}", "0 or more"},
    {GROWTH "- {at: 5, set: {r: 1}}\n- {at: 5, set: {r: 2}}",
     "test.yaml:7: r already changes in 5"},
    {"model: logistic\npins: [{}, {}, {}, {}, {}, {}, {}]", "the limit is 6 pins"},
    {"model: logistic\npins: [{name: A}, {name: a}]", "a letter of its own"},
};

START_TEST(a_bad_change_or_pin_is_refused) {
    assert_contains(refusal_of(FAULTS[_i][0]), FAULTS[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, steps_ramps_and_shocks_match_their_closed_forms);
    tcase_add_loop_test(tests, a_method_keeps_its_order_across_changes, 0, (int)method_count());
    tcase_add_test(tests, a_shock_keeps_the_age_balance);
    tcase_add_test(tests, a_dial_sets_the_change_in_force);
    tcase_add_loop_test(tests, a_bad_change_or_pin_is_refused, 0, COUNT_OF(FAULTS));
}
