/* Equations typed a line at a time. */
#include "rules.h"

#include "popdial/document/typed.h"

static Scenario typed(const Scenario *scenario, const char *replaced, const char *line) {
    Scenario result;
    Error error = {0};
    ck_assert_msg(typed_apply(test_arena(), scenario, replaced, line, &result, &error), "%s",
                  error.message);
    return result;
}

START_TEST(names_become_sliders_and_then_states) {
    Scenario one = typed(NULL, NULL, "dx/dt = a·x − y");
    Scenario two = typed(&one, NULL, "y' = -b*y");
    Scenario three = typed(&two, NULL, "total = x + y");
    ck_assert(model_state_count(one.model) == 1 && one.model->param_count == 3);
    ck_assert(model_state_count(three.model) == 2 && three.model->output_count == 3);
    ck_assert(!three.model->outputs[0].counted && three.model->outputs[1].counted);
    Scenario set = typed(&three, NULL, "y = 50");
    ck_assert(set.model == three.model && param_of(&set, "y0") == 50);
    ck_assert(typed_remove(test_arena(), &set, "y", &one, &(Error){0}));
    ck_assert(definition_find_param(one.model->definition, "y") != NOT_FOUND);
    ck_assert(definition_find_param(one.model->definition, "b") == NOT_FOUND);
}
END_TEST

START_TEST(an_edit_keeps_all_else_as_it_was) {
    Scenario old = document_of("model: equations\nequations: {S: -h, x: -k*x}\ncounts: "
                               "[S]\nparameters: {h: 2, k: {value: 0.1, max: 3}, S0: 10, x0: -5}\n"
                               "changes: [{at: 1, set: {k: 2}}]\nobserved: {x: {0: -5, 10: 0}}")
                       .scenario;
    Scenario first = typed(&old, "S", "S' = -h*1");
    Scenario edited = typed(&first, "x", "x' = -k*x*1");
    ck_assert(solve_outcome(&edited, 0, 10, NULL) == 0 && param_of(&edited, "x0") == -5);
    ck_assert(solve_outcome(&edited, 1, 2, NULL) == solve_outcome(&old, 1, 2, NULL));
    ck_assert(edited.observed[1] == old.observed[1] &&
              scenario_tuning(&edited, 1).slider.high == 3);
}
END_TEST

START_TEST(a_fault_has_its_column_in_the_line) {
    Scenario old = typed(NULL, NULL, "N' = r*N");
    Scenario result;
    Error error;
    ck_assert(!typed_apply(test_arena(), &old, NULL, "dP/dt =  2P", &result, &error));
    ck_assert_str_eq(error.message, "write * between '2' and 'P' to multiply them");
    ck_assert_int_eq(error.column, 11);
    ck_assert(!typed_apply(test_arena(), &old, NULL, "next P = P", &result, &error));
    assert_contains(error.message, "write P' =");
    ck_assert(!typed_apply(test_arena(), &old, NULL, "r*N", &result, &error));
    assert_contains(error.message, "start with what it gives");
}
END_TEST

START_TEST(a_share_starts_between_zero_and_one) {
    Scenario share = typed(NULL, NULL, "next x = r*x*(1-x)");
    Scenario count = typed(NULL, NULL, "next x = r*x*(1-x/K)");
    ck_assert(param_of(&share, "x0") == 0.1 && param_of(&count, "x0") == 10);
}
END_TEST

START_TEST(a_start_and_a_fraction_set_their_sliders) {
    Scenario scenario = typed(NULL, NULL, "I' = -g*I");
    scenario = typed(&scenario, NULL, "first I = 7");
    scenario = typed(&scenario, NULL, "g = 1/5");
    ck_assert(param_of(&scenario, "I0") == 7 && param_of(&scenario, "g") == 0.2);
    scenario = typed(&scenario, NULL, "I(0) = 9");
    ck_assert(param_of(&scenario, "I0") == 9 && scenario.model->output_count == 1);
}
END_TEST

static const char *const GUESSES[][2] = {{"I' = -g*I(t-tau)", "lag(I, tau)"},
                                         {"N' = N*normal()", "next"},
                                         {"first S = 5", "has its equation"}};

START_TEST(a_natural_guess_is_told_the_right_form) {
    Scenario result;
    Error error;
    ck_assert(!typed_apply(test_arena(), NULL, NULL, GUESSES[_i][0], &result, &error));
    assert_contains(error.message, GUESSES[_i][1]);
}
END_TEST

START_TEST(a_matrix_is_typed_row_by_row) {
    Scenario named;
    Scenario bare;
    ck_assert(typed_matrix(test_arena(), "young: 0 3; old: 50% 0.5", &named, &(Error){0}));
    ck_assert(typed_matrix(test_arena(), "[[0, 3], [0.5, 0.5]]", &bare, &(Error){0}));
    ck_assert(param_of(&named, "old_to_young") == 3 && param_of(&bare, "A_to_B") == 0.5);
    assert_near(solve_outcome(&named, named.model->growth_output, 1, NULL), 1.5, 1e-12);
}
END_TEST

static const char *const BAD_MATRICES[][2] = {
    {"0 1; 0,5 0", "which is 2, and has 3"},     {"0 1; -1 0", "below zero"},
    {"a: 0 1; a: 1 0", "two rows are called a"}, {"0 x; 1 0", "'x'"},
    {"t: 0 1; 1 0", "stands for time"},          {"1.5", "from 2 to 32 rows"}};

START_TEST(a_bad_matrix_is_refused_with_its_cause) {
    Scenario result;
    Error error = {0};
    ck_assert(!typed_matrix(test_arena(), BAD_MATRICES[_i][0], &result, &error));
    assert_contains(error.message, BAD_MATRICES[_i][1]);
}
END_TEST

START_TEST(a_tenth_stage_does_not_clash_with_the_start_of_the_first) {
    Scenario scenario =
        document_of("model: matrix\nstages: {s1: 5, s10: 7}\nmatrix: [[0, 2], [0.5, 0]]").scenario;
    ck_assert(param_of(&scenario, "s1_0") == 5 && param_of(&scenario, "s100") == 7);
    ck_assert(solve_outcome(&scenario, 0, 1, NULL) == 16.5);
}
END_TEST

START_TEST(a_draft_is_near_the_precise_answer_and_never_outlasts_it) {
    write_file(
        "a.yaml",
        "model: equations\nequations: {N: N*(1-N/8) - N*P/(1+T*N), P: 0.5*N*P/(1+T*N) - 0.6*P}\n"
        "time: {end: 200}\nparameters: {T: 0.4, N0: 2, P0: 1}\n");
    Explorer *explorer = explorer_of("a.yaml", NULL);
    explorer_press(explorer, ">");
    const Scenario *scenario = tab_scenario(explorer->tab);
    double precise = solve_outcome(scenario, 0, 200, NULL);
    double draft = solve_outcome(scenario, 0, 200, &(Job){.draft = true});
    ck_assert(draft != precise && fabs(draft / precise - 1) < 1e-4);
    ck_assert(explorer_outcome(explorer) == precise);
    check_same_numbers(explorer, 1);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_typed_model_has_its_own_unit_and_is_compared_with_the_values_chosen) {
    Explorer *explorer = explorer_of("logistic", NULL);
    assert_contains(explorer_press(explorer, "ES' = -b*S*I + g*I\nI' = b*S*I - g*I\n"),
                    "time 50: S 1 ");
    explorer_press(explorer, "t = days\n\n");
    assert_lacks(explorer_press(explorer, "\n0.25\n"), "opened");
    assert_contains(explorer_press(explorer, "\n0.5\n"), "day 50: S 1 · 1 less");
    assert_contains(explorer_press(explorer, "r"), "day 50: S 2 ");
    explorer_free(explorer);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_typed_model_has_its_own_unit_and_is_compared_with_the_values_chosen);
    tcase_add_test(tests, a_draft_is_near_the_precise_answer_and_never_outlasts_it);
    tcase_add_test(tests, names_become_sliders_and_then_states);
    tcase_add_test(tests, an_edit_keeps_all_else_as_it_was);
    tcase_add_test(tests, a_fault_has_its_column_in_the_line);
    tcase_add_test(tests, a_start_and_a_fraction_set_their_sliders);
    tcase_add_test(tests, a_share_starts_between_zero_and_one);
    tcase_add_loop_test(tests, a_natural_guess_is_told_the_right_form, 0, COUNT_OF(GUESSES));
    tcase_add_test(tests, a_matrix_is_typed_row_by_row);
    tcase_add_loop_test(tests, a_bad_matrix_is_refused_with_its_cause, 0, COUNT_OF(BAD_MATRICES));
    tcase_add_test(tests, a_tenth_stage_does_not_clash_with_the_start_of_the_first);
}
