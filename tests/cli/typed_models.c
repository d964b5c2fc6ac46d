/* Typed models that once gave false answers, and the questions that courses ask of them. */
#include "support.h"

static const char *model(const char *name) {
    return source_path(FORMAT("tests/cases/equations/%s.yaml", name));
}

static const char *said(const char *command, const char *name, const char *options) {
    return shell(
               FORMAT("popdial %s '%s' %s 2>&1 | tr -s ' \\n' ' '", command, model(name), options))
        .out;
}

static const char *const SAID[][4] = {
    {"equilibria", "sirs", "",
     "200 266.6667 533.3333 stable -0.0916667 0.10769 swings 1,000 0 0 unstable 0.4 0"},
    {"equilibria", "sirs", "--end 3", "200 266.6667 533.3333 stable -0.0916667 0.10769"},
    {"equilibria", "sis", "", "200 800 stable -0.4 0 1,000 0 unstable"},
    {"equilibria", "sis", "--set S0=490", "200 300 stable -0.15 0 500 0 unstable"},
    {"equilibria", "rps", "", "0.3333333 0.3333333 0.3333333 neutral"},
    {"equilibria", "binding", "", "5.311289 65.31129 34.68871 stable"},
    {"equilibria", "binding", "", "Z + C stays at 100"},
    {"equilibria", "allee-big", "", " 0 stable -0.1 0 20 unstable 0.05 0 1,000,000,000 stable"},
    {"equilibria", "seasonal", "", "Warning: this law swings with time"},
    {"equilibria", "seasonal", "", "100 unknown"},
    {"run", "r0-clash", "--time 1", "R0 is used in the equations, and is also where R starts"},
    {"run", "discrete-sir", "--time 60", "people are made out of nothing"},
    {"run", "competing-draws", "--time 10", "people are made out of nothing"},
    {"run", "binomial-half", "--time 1", "binomial is given 2.5 trials"},
    {"seek", "good-bad-years", "--vary Fg --target lambda=1", "the output growth"},
    /* The cycle is born at K = 2N + 1/(aT), where N = m/(a(e - mT)): 7.115. */
    {"sweep", "enrichment", "--vary K --long-run", "it swings above K 7.1."},
};

START_TEST(a_typed_model_gets_the_true_answer) {
    assert_contains(said(SAID[_i][0], SAID[_i][1], SAID[_i][2]), SAID[_i][3]);
}
END_TEST

START_TEST(totals_are_held_in_maps_and_with_delays_and_after_shocks) {
    const char *sis = "model: equations\ncounts: [S, I]\nparameters: {S0: 990, I0: 10}\n";
    write_file("map.yaml", FORMAT("%snext: {S: S - S*I/2000 + I/10, I: I + S*I/2000 - I/10}", sis));
    assert_contains(shell("popdial equilibria map.yaml | tr -s ' '").out, "200 800 stable 0.6");
    write_file(
        "late.yaml",
        FORMAT("%sequations: {S: 'lag(I, 1)/10 - S*I/2000', I: 'S*I/2000 - lag(I, 1)/10'}", sis));
    assert_contains(shell("popdial equilibria late.yaml | tr -s ' '").out, "200 800 stable");
    write_file("mild.yaml", "model: equations\nequations: {S: I/10 - S*I/20000, I: S*I/20000 - "
                            "I/10}\nparameters: {S0: 990, I0: 10}");
    ck_assert_int_eq(count_lines(csv_of("equilibria mild.yaml")), 2);
    write_file("more.yaml", FORMAT("%schanges: [{at: 5, add: {S: 500}}]", read_file(model("sis"))));
    assert_contains(shell("popdial equilibria more.yaml | tr -s ' '").out, "200 1,300 stable");
}
END_TEST

START_TEST(a_varying_matrix_has_a_long_run_growth) {
    const char *run = FORMAT("run '%s' --set Fg=1.6 --time 50", model("good-bad-years"));
    assert_near(csv_number(csv_of(run), "50", 5), 0.918, 5e-4);
}
END_TEST

/* Killer whales past breeding add nothing to growth. */
START_TEST(a_number_beside_parameters_has_its_elasticity) {
    write_file("whales.yaml",
               "model: matrix\nstages: {calf: 10, young: 60, adult: 110, elder: 70}\n"
               "matrix: [[0, 0.0043, F, 0], [0.9775, 0.9111, 0, 0], [0, 0.0736, P, 0], [0, 0, "
               "0.0452, 0.9804]]\n"
               "parameters: {F: 0.1132, P: 0.9534}");
    const char *csv = csv_of("sensitivity whales.yaml");
    assert_near(csv_number(csv, "elder_stay", 5), 0, 1e-9);
    assert_near(csv_number(csv, "young_stay", 5), 0.336, 1e-3);
}
END_TEST

START_TEST(shocks_repeat_and_add) {
    const char *halved = csv_of(FORMAT("run '%s'", model("yearly-event")));
    assert_near(csv_number(halved, "5", 1), exp(0.5) / 16, 1e-8);
    write_file(
        "culled.yaml",
        "model: exponential\nparameters: {r: 0, P0: 100}\nchanges:\n"
        "- {at: 1, every: 2, until: 5, add: {population: 10}}\n- {at: 8, add: {population: -500}}");
    const char *culled = csv_of("run culled.yaml");
    ck_assert(csv_number(culled, "7", 1) == 130 && csv_number(culled, "8", 1) == 0);
}
END_TEST

START_TEST(a_peak_is_found_between_steps) {
    const char *peak = csv_of("sensitivity sir --outcome max_infected");
    assert_near(csv_number(peak, "beta", 3), 3007.96, 0.005);
    assert_near(csv_number(csv_of("sensitivity sir --outcome time_of_max_infected"), "beta", 3),
                38.355, 5e-4);
    assert_contains(shell("popdial run sir").out, "The peak of infected is 3,008, at t = 38.4.");
    assert_contains(shell("popdial sweep harvest --vary H --long-run").out,
                    "collapses above H 100.");
}
END_TEST

/* The yield rN(1 - N/K) is highest at an effort of r/2. */
START_TEST(a_goal_may_be_as_high_as_possible) {
    write_file("effort.yaml",
               "model: equations\nequations: {N: 0.4*N*(1 - N/1000) - E*N}\ndefine: {caught: E*N}\n"
               "time: {end: 200}\nparameters: {N0: 500, E: {value: 0.05, min: 0, max: 0.5}}");
    assert_near(csv_number(csv_of("seek effort.yaml --vary E --target caught=max"), "E", 1), 0.2,
                1e-4);
}
END_TEST

START_TEST(the_usual_functions_work) {
    write_file("usual.yaml", "model: equations\nnext: {a: 'if(t < 1, ceil(1.2), round(2.5))', b: "
                             "'uniform(3, 3)', c: 'normal(7, 0)'}");
    assert_contains(csv_of("run usual.yaml"), "\n1,2,3,7\n2,3,3,7\n");
}
END_TEST

START_TEST(an_infection_dies_out_steadily_at_its_threshold) {
    write_file("a.yaml",
               "model: equations\nequations: {I: beta*(1000-I)*I/1000 - gamma*I}\nmethod: rk4\n"
               "time: {end: 50, step: 0.1}\nparameters: {beta: 0.3, gamma: 0.1, I0: 10}\n");
    Result result = shell("popdial sweep a.yaml --vary beta --long-run");
    assert_contains(result.out, "dies out below beta 0.1");
    assert_lacks(FORMAT("%s%s", result.out, result.err), "not settled");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, an_infection_dies_out_steadily_at_its_threshold);
    tcase_add_loop_test(tests, a_typed_model_gets_the_true_answer, 0, COUNT_OF(SAID));
    tcase_add_test(tests, totals_are_held_in_maps_and_with_delays_and_after_shocks);
    tcase_add_test(tests, a_varying_matrix_has_a_long_run_growth);
    tcase_add_test(tests, a_number_beside_parameters_has_its_elasticity);
    tcase_add_test(tests, shocks_repeat_and_add);
    tcase_add_test(tests, a_peak_is_found_between_steps);
    tcase_add_test(tests, a_goal_may_be_as_high_as_possible);
    tcase_add_test(tests, the_usual_functions_work);
}
