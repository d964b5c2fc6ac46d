#include "support.h"

#include "popdial/report/run_plot.h"

#include <string.h>

#define SYSTEM(formula)                                                                            \
    "model: equations\nparameters: {a: 2, x0: 1}\nequations:\n  x: " formula "\n"

START_TEST(the_logistic_law_typed_matches_the_built_in_one) {
    Scenario built_in = scenario_of("bhume");
    Scenario typed =
        document_of("model: equations\nequations: {P: \"r*P*(1 - P/K)\"}\n"
                    "time: {start: 1991, end: 2031}\nparameters: {r: 0.0128, K: 20000, P0: 14312}")
            .scenario;
    built_in.method = typed.method = method_at((size_t)_i);
    if (typed.method->suits(typed.model))
        assert_near(solve_outcome(&typed, 0, 2031, NULL), solve_outcome(&built_in, 0, 2031, NULL),
                    1e-9);
    else
        ck_assert(typed.method->order == 0 || !typed.method->suits(built_in.model));
}
END_TEST

START_TEST(formulas_have_time_a_full_pi_and_natural_logarithms) {
    Scenario scenario =
        document_of(SYSTEM("pi + _pi + log(exp(a)) − 2·t + (a >= 2 ? 0:9) + -a^2")).scenario;
    assert_near(solve_outcome(&scenario, 0, 1, NULL), 1 + 2 * acos(-1) + 2 - 1 - 4, 1e-14);
}
END_TEST

START_TEST(every_function_in_the_manual_works) {
    Scenario scenario = document_of(SYSTEM("pow(a, 3) + floor(2.7) + mod(-1, 4) + rint(.9) + "
                                           "sign(a) + abs(-1) + sqrt(4) + log2(8) + "
                                           "log10(10) + ln(1) + min(1, a) + max(1, a) + sum(1, 1) "
                                           "+ avg(1, 3) + sin(asin(1)) + "
                                           "cos(acos(1)) + tan(atan(1)) + sinh(asinh(1)) + "
                                           "cosh(acosh(1)) + tanh(atanh(0)) + atan2(0, 1)"))
                            .scenario;
    assert_near(solve_outcome(&scenario, 0, 1, NULL), 1 + 34, 1e-12);
}
END_TEST

START_TEST(a_space_may_follow_a_function_and_comparisons_may_be_joined) {
    Scenario scenario =
        document_of(
            SYSTEM("\"exp (a) + max  (1, (1 < a) + (a <= 3)) + (1 < a && a != 3 ? a > 1 : 0)\""))
            .scenario;
    assert_near(solve_outcome(&scenario, 0, 1, NULL), 1 + exp(2) + 2 + 1, 1e-12);
}
END_TEST

START_TEST(only_head_counts_stop_at_zero) {
    Scenario swinging =
        document_of("model: equations\nequations: {x: v, v: -x}\nparameters: {x0: 1, v0: 0}")
            .scenario;
    assert_near(solve_outcome(&swinging, 0, 3, NULL), cos(3), 1e-8);
    Run run = run_of(&swinging);
    assert_contains(warnings_of(&run), "counts:");
    Scenario fished = scenario_of("harvest H=150");
    run = run_of(&fished);
    assert_contains(warnings_of(&run), "extinction");
    ck_assert(run.value[0][run.count - 1] == 0);
}
END_TEST

static const char *const ODE_METHODS[] = {"heun", "rk4", "rk45", "trapezoidal", "rosenbrock"};
static const char *const ADAPTIVE[] = {"rk45", "rosenbrock"};

/* Two counts run out at once, a third later in the same step, and z adds up all three. */
START_TEST(other_states_never_see_a_count_below_zero) {
    Scenario scenario =
        document_of(FORMAT("model: equations\nmethod: %s\ncounts: [a, b, c]\n"
                           "equations: {z: a + b + c, clock: 1, a: -1, b: -1, c: -1}\n"
                           "parameters: {z0: 1, clock0: 0, a0: 0.1, b0: 0.1, c0: 0.4}",
                           ODE_METHODS[_i]))
            .scenario;
    assert_near(solve_outcome(&scenario, 0, 3, NULL), 1 + 0.005 + 0.005 + 0.08, 1e-12);
    assert_near(solve_outcome(&scenario, 1, 3, NULL), 3, 1e-12);
    Run run = run_of(&scenario);
    assert_near(run.events.extinct_time, 0.1, 1e-12);
    ck_assert(!run.step_too_large);
}
END_TEST

START_TEST(lanes_that_run_out_at_different_times_equal_single_runs) {
    enum { RUNS = 20, WIDTH = 3 };
    Scenario scenario =
        document_of(
            FORMAT("model: equations\nmethod: %s\ncounts: [a]\n"
                   "equations: {z: a - z/9, a: sin(t) - c}\nparameters: {z0: 1, a0: 1, c: 1}",
                   ODE_METHODS[_i]))
            .scenario;
    double params[RUNS][WIDTH];
    double values[RUNS];
    for (int run = 0; run < RUNS; run++)
        memcpy(params[run], (double[]){1, run % 5, 0.1 * run}, sizeof params[run]);
    Solve request = {.scenario = &scenario,
                     .params = *params,
                     .runs = RUNS,
                     .times = &scenario.end,
                     .time_count = 1};
    ck_assert(solve_output(&request, 0, values));
    for (int run = 0; run < RUNS; run++) {
        memcpy(scenario.params, params[run], sizeof params[run]);
        ck_assert(values[run] == solve_outcome(&scenario, 0, scenario.end, NULL));
    }
}
END_TEST

/* It is at zero from 0.275 until the slope turns at pi/6, and so again in each later round. */
START_TEST(an_adaptive_method_finds_an_extinction_and_a_recovery_between_its_results) {
    Scenario scenario = document_of("model: equations\nequations: {population: sin(t) - 0.5}\n"
                                    "time: {end: 20, step: 5}\nparameters: {population0: 0.1}")
                            .scenario;
    scenario.method = method_find(ADAPTIVE[_i % 2], scenario.model, &(Error){0});
    double turn = acos(-1) * (6 + 1.0 / 6);
    assert_near(solve_outcome(&scenario, 0, 20, NULL), cos(turn) - cos(20) - (20 - turn) / 2, 1e-7);
    assert_near(run_of(&scenario).events.extinct_time, 0.2753, 1e-4);
}
END_TEST

static const struct {
    const char *slope;
    double start, total;
} SWITCHES[] = {
    {"(t > 2010.3) * 100", 0, 970},
    {"(t > 2010.3) * 1e9", 1, 9.7e9 + 1},
    {"(t > 2010.3) * 2", 1e-20, 19.4},
    {"(t > 2010.35) * (t < 2010.351)", 0, 0.001},
    {"t >= 2010.35 && t <= 2010.36 ? 2 : 0", 0, 0.02},
    {"mod(t - 0.35, 1) < 0.01", 0, 0.2},
    {"abs (t - 2010.35) < 0.001", 0, 0.002},
    {"floor(t*100) == 201035", 0, 0.01},
    {"sin(2*pi*t) > cos(pi/100)", 0, 0.2},
    {"(x < 100) * (t > 2010.35) * (t < 2010.36)", 0, 0.01},
    {"max(0, t - 2010.3)", 0, 9.7 * 9.7 / 2},
    {"(t > 2010.1) + (t > 2010.6) * 1e6", 0, 9.9 + 9.4e6},
};

START_TEST(an_adaptive_method_crosses_a_switch_while_the_state_is_near_zero) {
    Scenario scenario = document_of(FORMAT("model: equations\nequations: {x: \"%s\"}\n"
                                           "time: {start: 2000, end: 2020}\nparameters: {x0: %g}",
                                           SWITCHES[_i / 2].slope, SWITCHES[_i / 2].start))
                            .scenario;
    scenario.method = method_find(ADAPTIVE[_i % 2], scenario.model, &(Error){0});
    assert_near(solve_outcome(&scenario, 0, 2020, NULL) / SWITCHES[_i / 2].total, 1, 1e-8);
}
END_TEST

START_TEST(each_lane_has_its_own_switches) {
    Scenario scenario = document_of(SYSTEM("(t > 3.35) * (t < 3.35 + a)")).scenario;
    const double params[] = {0.01, 0, 0.02, 0, 1.5, 0};
    double values[3];
    ck_assert(solve_output(&(Solve){.scenario = &scenario,
                                    .params = params,
                                    .runs = 3,
                                    .times = &scenario.end,
                                    .time_count = 1},
                           0, values));
    for (size_t run = 0; run < 3; run++)
        assert_near(values[run], params[2 * run], 1e-10);
}
END_TEST

static const char *const MISSED_PULSES[] = {
    SYSTEM("100 * exp(-((t - 10.45)/0.01)^2)"),
    SYSTEM("100 * (t > 10.35) * (t < 10.36)") "method: rk4",
};

START_TEST(a_pulse_that_is_missed_is_reported) {
    Scenario scenario = document_of(MISSED_PULSES[_i]).scenario;
    Run run = run_of(&scenario);
    assert_contains(warnings_of(&run), "too large");
}
END_TEST

static const struct {
    const char *equations;
    bool leaks;
} DRAINS[] = {
    {"S: -v, V: v", true},
    {"S: -2, V: 2", true},
    {"S: 1 - v, V: 0.9*v - V/10", true},
    {"S: -V/2, V: V/3", true},
    {"S: -v*(S > 0), V: v*(S > 0)", false},
    {"S: -v - S*V, V: S*V + 1 - V", false},
};

START_TEST(a_flow_out_of_an_empty_count_is_reported) {
    Scenario scenario = document_of(FORMAT("model: equations\ncounts: [S, V]\nequations: {%s}\n"
                                           "time: {end: 20}\nparameters: {v: 2, S0: 5}",
                                           DRAINS[_i].equations))
                            .scenario;
    Run run = run_of(&scenario);
    ck_assert(run.complete && run.value[0][run.count - 1] == 0);
    ck_assert((strstr(warnings_of(&run), "has made people") != NULL) == DRAINS[_i].leaks);
}
END_TEST

static const char *const POLES[] = {SYSTEM("x^2 / 1.3"), SYSTEM("1 / (1.3 - t)"),
                                    SYSTEM("1 / (1.3 - t)^2"), SYSTEM("-0.4 / x")};

START_TEST(an_adaptive_method_stops_at_a_pole) {
    Scenario scenario = document_of(POLES[_i / 2]).scenario;
    scenario.method = method_find(ADAPTIVE[_i % 2], scenario.model, &(Error){0});
    Run run = run_of(&scenario);
    ck_assert(!run.complete);
    ck_assert(run.time[run.count - 1] == 1);
}
END_TEST

START_TEST(population_is_the_first_output) {
    Scenario scenario =
        document_of("model: equations\nequations: {food: 0, population: food}").scenario;
    ck_assert_str_eq(scenario.model->outputs[0].name, "population");
    assert_near(solve_outcome(&scenario, 0, 2, NULL), 3, 1e-12);
}
END_TEST

START_TEST(the_bundled_systems_do_what_their_notes_say) {
    assert_near(value_of("gompertz", "population", 20), 1000 * pow(0.01, exp(-2)), 1e-3);
    ck_assert(value_of("allee", "population", 60) > 990 &&
              value_of("allee population0=180", "population", 60) < 10);
    ck_assert(value_of("harvest H=99 end=2000", "population", 2000) > 500 &&
              value_of("harvest H=101 end=2000", "population", 2000) == 0);
    double spared = value_of("sir end=1000", "susceptible", 1000);
    assert_near(log(spared / 9990), -3 * (10000 - spared) / 10000, 1e-6);
}
END_TEST

START_TEST(explicit_methods_fail_on_the_stiff_system) {
    Scenario scenario = scenario_of("stiff");
    const Method *method = scenario.method = method_at((size_t)_i);
    if (!method->suits(scenario.model))
        return;
    Run run = run_of(&scenario);
    bool survives = method->theta > 0 || method->adaptive;
    ck_assert(run.step_too_large != survives);
    if (survives)
        assert_near(run.value[0][run.count - 1], 50 / (1 + 4 * exp(-8)), 0.2);
}
END_TEST

START_TEST(the_phase_plane_plots_one_state_against_the_next) {
    Scenario scenario = scenario_of("predator-prey");
    Run run = run_of(&scenario);
    Plot plot = phase_plot(test_arena(), &run, (Outcome){0, 1900});
    ck_assert(plot.traces[0].x == run.value[0] && plot.traces[0].y == run.value[1]);
    ck_assert_str_eq(plot.y.label, "lynx");
}
END_TEST

static const char *const FAULTS[][2] = {
    {SYSTEM("a*y"), "test.yaml:4: the equation for x: column 3: unknown name 'y'"},
    {SYSTEM("x=3"), "'=' would assign"},
    {SYSTEM("x+=3"), "'=' would assign"},
    {SYSTEM("1,5*x"), "a comma splits"},
    {SYSTEM("x**2"), "write a power with ^"},
    {SYSTEM("(a*x"), "test.yaml:4: the equation for x: column 1: this ( has no ) after it"},
    {SYSTEM("a + * x"), "column 5: a value is missing before '*'"},
    {SYSTEM("x + mod(x)"), "column 5: mod takes two values, not 1"},
    {SYSTEM("x)"), "column 2: ')' is out of place"},
    {SYSTEM("x > 1 ? 2"), "column 7: this ? has no :"},
    {SYSTEM("x -"), "column 4: the formula ends too soon"},
    {SYSTEM("2 x"), "test.yaml:4: the equation for x: column 3: write * between '2' and 'x'"},
    {SYSTEM("1e-3x"), "between '1e-3' and 'x'"},
    {SYSTEM("a(1 - x)"), "between 'a' and '('"},
    {SYSTEM("(1 - x)(x - a)"), "between ')' and '('"},
    {SYSTEM("Exp(x)"), "unknown function 'Exp'; did you mean 'exp'?"},
    {SYSTEM("\"10 < t < 20 ? 1 : 0\""), "join them with &&"},
    {SYSTEM("a*(3 >= (x + 1)*2 >= 1)"), "join them with &&"},
    {SYSTEM("t % 2"), "mod(a, b)"},
    {SYSTEM(""), "x has no formula"},
    {SYSTEM("a\n  x: 1"), "test.yaml:5: 'x' is repeated"},
    {SYSTEM("a\n  t: 1"), "'t' stands for time"},
    {SYSTEM("a\n  a: 1"), "test.yaml:2: a has an equation"},
    {SYSTEM("a\n  my state: 1"), "cannot be a name"},
    {SYSTEM("a") "counts: [y]", "test.yaml:5: unknown state 'y'"},
    {SYSTEM("a") "method: exact", "cannot solve"},
    {"model: equations\nequations: {x: min(1, x)}", "formulas in quotes"},
    {"model: equations", "needs 'equations:'"},
    {"```yaml\nmodel: equations\n```\n", "test.yaml:1: ``` is Markdown"},
    {"model: logistic\nequations: {x: 1}", "only 'model: equations'"},
    {"model: logistic\nparameters: {r: {help: x}}", "only for your own equations"},
    {"model: logistic\nlesson: [{view: chart}]", "a step needs 'text'"},
    {"model: logistic\nlesson: [{text: x, view: chrat}]", "did you mean 'chart'?"},
    {"model: logistic\nlesson: [{text: x, cursor: 500}]", "outside the run"},
    {"model: logistic\nlesson: [{text: x, scenario: ./other.yaml}]", "unknown scenario"},
    {"model: logistic\nlesson:\n- text: see {popluation}", "test.yaml:3: in {popluation}"},
    {"model: logistic\nlesson:\n- text: see {B population}", "no pin B"},
};

START_TEST(a_fault_is_named_with_its_line) {
    assert_contains(refusal_of(FAULTS[_i][0]), FAULTS[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_logistic_law_typed_matches_the_built_in_one, 0,
                        (int)method_count());
    tcase_add_test(tests, formulas_have_time_a_full_pi_and_natural_logarithms);
    tcase_add_test(tests, every_function_in_the_manual_works);
    tcase_add_test(tests, a_space_may_follow_a_function_and_comparisons_may_be_joined);
    tcase_add_test(tests, only_head_counts_stop_at_zero);
    tcase_add_loop_test(tests, other_states_never_see_a_count_below_zero, 0, COUNT_OF(ODE_METHODS));
    tcase_add_loop_test(tests, lanes_that_run_out_at_different_times_equal_single_runs, 0,
                        COUNT_OF(ODE_METHODS));
    tcase_add_loop_test(
        tests, an_adaptive_method_finds_an_extinction_and_a_recovery_between_its_results, 0, 2);
    tcase_add_loop_test(tests, an_adaptive_method_crosses_a_switch_while_the_state_is_near_zero, 0,
                        2 * COUNT_OF(SWITCHES));
    tcase_add_loop_test(tests, an_adaptive_method_stops_at_a_pole, 0, 2 * COUNT_OF(POLES));
    tcase_add_test(tests, each_lane_has_its_own_switches);
    tcase_add_loop_test(tests, a_pulse_that_is_missed_is_reported, 0, COUNT_OF(MISSED_PULSES));
    tcase_add_loop_test(tests, a_flow_out_of_an_empty_count_is_reported, 0, COUNT_OF(DRAINS));
    tcase_add_test(tests, population_is_the_first_output);
    tcase_add_test(tests, the_bundled_systems_do_what_their_notes_say);
    tcase_add_loop_test(tests, explicit_methods_fail_on_the_stiff_system, 0, (int)method_count());
    tcase_add_test(tests, the_phase_plane_plots_one_state_against_the_next);
    tcase_add_loop_test(tests, a_fault_is_named_with_its_line, 0, COUNT_OF(FAULTS));
}
