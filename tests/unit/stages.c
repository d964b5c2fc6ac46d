/* Stage matrices. The turtles' values are those of Crouse, Crowder and Caswell (1987), recomputed.
 */
#include "support.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/sensitivity.h"
#include "popdial/analysis/stages.h"
#include "popdial/analysis/vary.h"

static Stages stages_of(const Scenario *scenario) {
    Run run = run_of(scenario);
    Stages stages;
    ck_assert(stages_find(&run, scenario->end, &stages, &(Error){0}));
    return stages;
}

static Scenario matrix_of(const char *stages, const char *matrix) {
    return document_of(FORMAT("model: matrix\nstages: {%s}\nmatrix: %s", stages, matrix)).scenario;
}

START_TEST(the_turtles_have_their_published_shares_and_values) {
    const double shares[] = {0.206505, 0.669750, 0.114600, 0.006624, 0.000363, 0.000311, 0.001848};
    const double values[] = {1, 1.4007, 5.9955, 115.84, 568.78, 507.37, 587.67};
    Scenario scenario = scenario_of("turtle");
    Stages stages = stages_of(&scenario);
    assert_near(stages.growth, 0.945031, 5e-7);
    for (int i = 0; i < 7; i++) {
        assert_near(stages.stable[i], shares[i], 5e-7);
        assert_near(stages.worth[i], values[i], 5e-5 * values[i]);
    }
    assert_near(value_of("turtle", "population", 100), 1547.551, 5e-4);
    assert_near(value_of("turtle egg_survival=1", "lambda", 0), 0.964956, 5e-7);
}
END_TEST

START_TEST(adults_move_the_turtles_most_and_can_save_them) {
    const double elasticities[] = {0.229523, 0.180687, 0.138509, 0.118693};
    Scenario scenario = scenario_of("turtle");
    Outcome growth = {scenario.model->growth_output, scenario.end};
    Sensitivity found;
    ck_assert(sensitivity_solve(&scenario, growth, 0.01, NULL, &found, &(Error){0}));
    for (int i = 0; i < 4; i++)
        assert_near(found.nudges[i].elasticity, elasticities[i], 1e-6);
    int adults = found.nudges[0].param;
    double survival = 0;
    ck_assert(seek_solve(&scenario, (Variation){adults, OUTSET, reach_new(&scenario, adults)},
                         (Goal){.outcome = growth, .target = 1}, NULL, &survival, &(Error){0}));
    assert_near(survival, 0.946242, 5e-7);
}
END_TEST

START_TEST(a_reducible_matrix_has_stages_that_are_worth_nothing) {
    Scenario whales = matrix_of("calf: 10, juvenile: 60, adult: 110, elder: 70",
                                "[[0, 0.0043, 0.1132, 0], [0.9775, 0.9111, 0, 0], [0, 0.0736, "
                                "0.9534, 0], [0, 0, 0.0452, 0.9804]]");
    Stages stages = stages_of(&whales);
    assert_near(stages.growth, 1.025441, 5e-7);
    assert_near(stages.worth[1], 1.049045, 5e-7);
    assert_near(stages.worth[2], 1.571320, 5e-7);
    ck_assert(stages.worth[3] == 0 && stages.period == 1);
    ck_assert(param_of(&whales, "adult_to_calf") == 0.1132 &&
              param_of(&whales, "elder_stay") == 0.9804);
}
END_TEST

START_TEST(matrices_that_never_settle_say_so) {
    Scenario beetles = matrix_of("a: 1, b: 0, c: 0", "[[0, 0, 48], [1/2, 0, 0], [0, 1/3, 0]]");
    Scenario apart = matrix_of("a: 1, b: 2", "[[1.1, 0], [0, 1.1]]");
    Scenario barren = matrix_of("a: 1, b: 2", "[[0, 0], [0.5, 0]]");
    Scenario chain = matrix_of("a: 1, b: 2", "[[0.9, 0], [0.1, 0.9]]");
    Stages stages = stages_of(&beetles);
    assert_near(stages.growth, 2, 1e-12);
    assert_near(stages.stable[0], 24.0 / 31, 1e-12);
    ck_assert_int_eq(stages.period, 3);
    ck_assert(stages_of(&apart).ambiguous && isnan(stages_of(&apart).stable[0]));
    ck_assert(stages_of(&barren).growth == 0 && isnan(stages_of(&barren).stable[0]));
    assert_near(stages_of(&chain).stable[1], 1, 1e-12);
}
END_TEST

START_TEST(lambda_follows_changes_and_crowding) {
    Scenario changed = matrix_of("a: 10", "[[s]]\nparameters: {s: 2}\nchanges: [{at: 2, set: {s: "
                                          "3}}, {at: 1, scale: {population: 0.5}}]");
    Scenario crowded = matrix_of("a: 10", "[[2/(1 + population/100)]]");
    ck_assert(solve_outcome(&changed, 2, 1, NULL) == 2 && solve_outcome(&changed, 2, 2, NULL) == 3);
    ck_assert(solve_outcome(&changed, 0, 3, NULL) == 60);
    assert_near(stages_of(&crowded).growth, 1, 1e-9);
}
END_TEST

START_TEST(a_formula_that_goes_wrong_is_warned_of) {
    Scenario negative = matrix_of("a: 1, b: 1", "[[0, 2], [0.5, 1 - d]]\nparameters: {d: 1.2}");
    Scenario immortal = matrix_of("a: 1, b: 1, c: 1", "[[0, 0, 2], [0.5, 0.8, 0], [0, 0.4, 0]]");
    Run runs[] = {run_of(&negative), run_of(&immortal)};
    assert_contains(warnings_of(&runs[0]), "from b to b is below zero");
    assert_contains(warnings_of(&runs[1]), "120% of b survive");
}
END_TEST

static const char *const FAULTS[][2] = {
    {"stages: {a: 1, b: 1}\nmatrix:\n- [0, 1]",
     "3: the matrix needs a row for each stage, which is 2, and has 1"},
    {"stages: {a: 1, b: 1}\nmatrix:\n- [0, 1]\n- [0,5, 1]",
     "5: the row for b has 3 entries, and there are 2 stages; write decimals with a point"},
    {"stages: {a: 1, b: 1}\nmatrix:\n- [0, 1]\n- [-0.5, 1]",
     "5: the entry from a to b: it must be a number from 0 up, not -0.5"},
    {"stages: {a: 1, b: 1}\nmatrix:\n- [0, F]\n- [0.5, 1]",
     "4: the entry from b to a: column 1: unknown name 'F'"},
    {"stages: {a: 1}\nmatrix: [[F]]\nparameters: {F: -1}", "4: F must be"},

    {"stages: {a: -1}\nmatrix: [[1]]", "2: a must be"},
    {"stages: {lambda: 1}\nmatrix: [[1]]", "2: lambda is an output of every matrix"},
    {"stages: {a: 1}\nmatrix: [1]", "3: the row for a must be a list"},
    {"stages: {a: 1}", "2: this model needs 'stages:'"}};

START_TEST(a_bad_matrix_gets_its_line_and_cause) {
    assert_contains(refusal_of(FORMAT("model: matrix\n%s", FAULTS[_i][0])), FAULTS[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_turtles_have_their_published_shares_and_values);
    tcase_add_test(tests, adults_move_the_turtles_most_and_can_save_them);
    tcase_add_test(tests, a_reducible_matrix_has_stages_that_are_worth_nothing);
    tcase_add_test(tests, matrices_that_never_settle_say_so);
    tcase_add_test(tests, lambda_follows_changes_and_crowding);
    tcase_add_test(tests, a_formula_that_goes_wrong_is_warned_of);
    tcase_add_loop_test(tests, a_bad_matrix_gets_its_line_and_cause, 0, COUNT_OF(FAULTS));
}
