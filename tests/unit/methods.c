/* One battery over every method. */
#include "support.h"

#include "solve/ode.h"

static double end_value(Scenario scenario, double step) {
    scenario.step = step;
    return solve_outcome(&scenario, 0, scenario.end, NULL);
}

static double observed_order(const Scenario *scenario, double step) {
    double coarse = end_value(*scenario, step) - end_value(*scenario, step / 2);
    double fine = end_value(*scenario, step / 2) - end_value(*scenario, step / 4);
    return log2(fabs(coarse / fine));
}

static Scenario suitable_for(const Method *method) {
    Scenario scenario = scenario_of("logistic P0=10 K=100 r=0.3 M=0.5 end=8");
    if (!method->suits(scenario.model))
        scenario = scenario_of("kenya K=80M end=2039");
    scenario.method = method;
    return scenario;
}

START_TEST(each_method_shows_its_order) {
    Method fixed = *method_at((size_t)_i);
    if (fixed.adaptive)
        fixed.advance = explicit_advance;
    Scenario scenario = suitable_for(&fixed);
    if (fixed.order == 0)
        assert_near(end_value(scenario, 8), end_value(scenario, 0.1), 1e-11);
    else
        assert_near(observed_order(&scenario, 0.25), fixed.order, 0.2);
}
END_TEST

START_TEST(a_time_between_steps_is_a_shortened_last_step) {
    Scenario scenario = suitable_for(method_at((size_t)_i));
    double between = scenario.start + 4.3;
    double times[] = {between, scenario.end};
    double values[2];
    ck_assert(
        solve_output(&(Solve){.scenario = &scenario, .times = times, .time_count = 2}, 0, values));
    ck_assert(values[1] == end_value(scenario, 1));
    scenario.end = between;
    ck_assert(values[0] == end_value(scenario, 1));
}
END_TEST

START_TEST(lanes_equal_single_runs) {
    enum { RUNS = LANES + 9 };
    Scenario scenario = suitable_for(method_at((size_t)_i));
    size_t width = (size_t)scenario.model->param_count;
    double *params = arena_new(test_arena(), RUNS * width, sizeof *params);
    uint64_t seed = 7;
    for (size_t i = 0; i < RUNS * width; i++)
        params[i] = scenario.params[i % width] * (0.5 + next_random(&seed, 1000) / 1500.0);
    double values[RUNS];
    ck_assert(solve_output(&(Solve){.scenario = &scenario,
                                    .params = params,
                                    .runs = RUNS,
                                    .times = &scenario.end,
                                    .time_count = 1},
                           0, values));
    for (size_t run = 0; run < RUNS; run++) {
        memcpy(scenario.params, params + run * width, width * sizeof *params);
        ck_assert(values[run] == end_value(scenario, 1));
    }
}
END_TEST

static const Tableau *const TABLEAUS[] = {&TABLEAU_EULER, &TABLEAU_HEUN, &TABLEAU_RK4,
                                          &TABLEAU_DORMAND_PRINCE};

START_TEST(tableaus_meet_the_quadrature_conditions) {
    const int orders[] = {1, 2, 4, 5};
    const Tableau *tableau = TABLEAUS[_i];
    for (int i = 0; i < tableau->stages; i++) {
        double sum = 0;
        for (int j = 0; j < i; j++)
            sum += tableau->matrix[i][j];
        assert_near(sum, tableau->node[i], 1e-14);
    }
    for (int power = 0; power < orders[_i]; power++) {
        double sum = 0;
        double embedded = 0;
        for (int i = 0; i < tableau->stages; i++) {
            sum += tableau->weight[i] * pow(tableau->node[i], power);
            embedded += tableau->error[i] * pow(tableau->node[i], power);
        }
        assert_near(sum, 1.0 / (power + 1), 1e-14);
        if (power + 1 < orders[_i])
            assert_near(embedded, 0, 1e-14);
    }
}
END_TEST

static const char *const CLOSED_FORMS[] = {
    "exponential r=0 M=7",
    "exponential r=-0.03 M=20",
    "birth-death M=-3",
    "logistic r=0.2",
    "logistic r=0.2 M=90",
    "logistic r=0.2 P0=9000 M=-400",
    "logistic r=0 M=5",
    "logistic r=-0.05",
    "logistic r=0.2 P0=9000 M=-510 end=40",
    "logistic K=off",
    "logistic r=0.2 P0=9000 M=-500",
    "logistic P0=0 M=3",
};

START_TEST(the_closed_form_agrees_with_rk45) {
    Scenario exact = scenario_of(FORMAT("%s method=exact", CLOSED_FORMS[_i]));
    Scenario adaptive = scenario_of(FORMAT("%s method=rk45", CLOSED_FORMS[_i]));
    double expected = end_value(adaptive, 10);
    ck_assert(expected > 0);
    assert_near(end_value(exact, 1000), expected, 1e-8 * expected);
}
END_TEST

START_TEST(implicit_euler_takes_the_root_joined_to_the_old_state) {
    /* The roots of 0.025 P² − 1.5 P − 10 are 66.06 and −6.06. */
    assert_near(value_of("logistic P0=10 K=100 r=2.5 method=implicit-euler", "population", 1),
                66.0555, 1e-4);
}
END_TEST

START_TEST(newton_reports_a_failure) {
    Scenario scenario = scenario_of("exponential r=1 method=implicit-euler");
    Run run = run_of(&scenario);
    ck_assert(!run.complete);
    assert_contains(warnings_of(&run), "Newton's method did not converge");
}
END_TEST

START_TEST(a_cancelled_job_stops) {
    Job job;
    job_reset(&job);
    job_cancel(&job);
    Scenario scenario = scenario_of("kenya method=characteristics step=0.0005");
    Run run;
    ck_assert(!run_solve(test_arena(), &scenario, (RunOptions){100, false, MISSING}, &job, &run));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_method_shows_its_order, 0, (int)method_count());
    tcase_add_loop_test(tests, a_time_between_steps_is_a_shortened_last_step, 0,
                        (int)method_count());
    tcase_add_loop_test(tests, lanes_equal_single_runs, 0, (int)method_count());
    tcase_add_loop_test(tests, tableaus_meet_the_quadrature_conditions, 0, COUNT_OF(TABLEAUS));
    tcase_add_loop_test(tests, the_closed_form_agrees_with_rk45, 0, COUNT_OF(CLOSED_FORMS));
    tcase_add_test(tests, implicit_euler_takes_the_root_joined_to_the_old_state);
    tcase_add_test(tests, newton_reports_a_failure);
    tcase_add_test(tests, a_cancelled_job_stops);
}
