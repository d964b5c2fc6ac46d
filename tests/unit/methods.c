/* One battery over every method. */
#include "support.h"

#include "solve/ode/ode.h"

#include "popdial/analysis/dial.h"

#include <string.h>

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
    if (!method->suits(scenario.model))
        scenario = scenario_of("ricker end=8");
    scenario.method = method;
    return scenario;
}

START_TEST(each_method_shows_its_order) {
    Method fixed = *method_at((size_t)_i);
    if (fixed.adaptive)
        fixed.advance = adaptive_step;
    Scenario scenario = suitable_for(&fixed);
    if (scenario.model->map)
        ck_assert(!dial_set(&scenario, DIAL_STEP, 0.5, &(Error){0}));
    else if (fixed.order == 0)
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

typedef double Square[RK_STAGES][RK_STAGES];

static void multiply(Square matrix, const double *vector, double *product) {
    for (int i = 0; i < RK_STAGES; i++) {
        product[i] = 0;
        for (int j = 0; j < RK_STAGES; j++)
            product[i] += matrix[i][j] * vector[j];
    }
}

/* The textbook's form of the table: Γ = (I/γ − coupling)⁻¹ and α = matrix · Γ. `beta` is α + Γ, and
 * its last row is the weights; the last row of α is the embedded weights. */
static void untransform(const RosenbrockTable *table, Square alpha, Square beta) {
    Square gamma = {{0}};
    for (int i = 0; i < table->stages; i++) {
        double node = 0;
        double drift = 0;
        for (int j = 0; j <= i; j++) {
            gamma[i][j] = i == j ? table->gamma : 0;
            for (int k = j; k < i; k++) {
                gamma[i][j] += table->gamma * table->coupling[i][k] * gamma[k][j];
                alpha[i][j] += table->matrix[i][k] * gamma[k][j];
            }
            beta[i][j] = alpha[i][j] + gamma[i][j];
            node += alpha[i][j];
            drift += gamma[i][j];
        }
        assert_near(node, table->node[i], 1e-13);
        assert_near(drift, table->drift[i], 1e-13);
    }
}

/* There is one for each rooted tree of up to four nodes. The first four are those of order 3. */
START_TEST(the_rosenbrock_table_meets_its_order_conditions) {
    const RosenbrockTable *table = &ROSENBROCK_RODAS;
    const double wanted[] = {1, 1. / 2, 1. / 3, 1. / 6, 1. / 4, 1. / 8, 1. / 12, 1. / 24};
    double trees[COUNT_OF(wanted)][RK_STAGES];
    Square alpha = {{0}};
    Square beta = {{0}};
    untransform(table, alpha, beta);
    for (int i = 0; i < RK_STAGES; i++) {
        trees[0][i] = 1;
        trees[2][i] = pow(table->node[i], 2);
        trees[4][i] = pow(table->node[i], 3);
    }
    multiply(beta, trees[0], trees[1]);
    multiply(beta, trees[1], trees[3]);
    multiply(alpha, trees[1], trees[5]);
    multiply(beta, trees[2], trees[6]);
    multiply(beta, trees[3], trees[7]);
    for (int i = 0; i < RK_STAGES; i++)
        trees[5][i] *= table->node[i];
    for (size_t tree = 0; tree < COUNT_OF(wanted); tree++) {
        double sums[RK_STAGES];
        multiply(beta, trees[tree], sums);
        assert_near(sums[table->stages - 1], wanted[tree], 1e-13);
        multiply(alpha, trees[tree], sums);
        if (tree < 4)
            assert_near(sums[table->stages - 1], wanted[tree], 1e-13);
    }
}
END_TEST

/* However large k is, x = cos t. An explicit method would need ten million steps. */
START_TEST(rosenbrock_follows_a_stiff_system_that_depends_on_time) {
    Scenario scenario = document_of("model: equations\nmethod: rosenbrock\ncounts: []\n"
                                    "equations: {x: k*(cos(t) - x) - sin(t)}\n"
                                    "time: {end: 3}\nparameters: {k: 1e7, x0: 1}")
                            .scenario;
    Run run = run_of(&scenario);
    assert_near(run_value(&run, (Outcome){0, 3}), cos(3), 1e-9);
    ck_assert(run.events.evaluations < 1e5);
    ck_assert_str_eq(warnings_of(&run), "");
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

START_TEST(an_adaptive_run_keeps_to_its_limit_of_work) {
    Scenario scenario =
        scenario_of(FORMAT("logistic step=100 method=%s", _i ? "rosenbrock" : "rk45"));
    Solve request = {.scenario = &scenario, .times = &scenario.end, .time_count = 1};
    double value = 0;
    for (request.most_tries = 5; request.most_tries <= 5000; request.most_tries *= 1000) {
        ck_assert(solve_output(&request, 0, &value));
        ck_assert((isnan(value) != 0) == (request.most_tries == 5));
    }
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
    tcase_add_test(tests, the_rosenbrock_table_meets_its_order_conditions);
    tcase_add_test(tests, rosenbrock_follows_a_stiff_system_that_depends_on_time);
    tcase_add_loop_test(tests, the_closed_form_agrees_with_rk45, 0, COUNT_OF(CLOSED_FORMS));
    tcase_add_test(tests, implicit_euler_takes_the_root_joined_to_the_old_state);
    tcase_add_test(tests, newton_reports_a_failure);
    tcase_add_loop_test(tests, an_adaptive_run_keeps_to_its_limit_of_work, 0, 2);
    tcase_add_test(tests, a_cancelled_job_stops);
}
