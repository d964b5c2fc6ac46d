/* The four rules, over every bundled scenario and slider. */
#include "rules.h"

#include "popdial/document/bundled.h"

#include <string.h>

static void for_each_scenario(void (*check)(Explorer *explorer, uint64_t seed)) {
    for (size_t i = 0; i < BUNDLED_COUNT; i++) {
        if (strstr(BUNDLED[i].name, "lesson-"))
            continue;
        Explorer *explorer = explorer_of(BUNDLED[i].name, NULL);
        check(explorer, i);
        explorer_free(explorer);
    }
}

/* From halfway, the first slider is a little higher. */
static void add_change(Explorer *explorer) {
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    int dials[DIAL_COUNT];
    slider_list(scenario, dials);
    tab_pick(tab, dials[0]);
    double value =
        dial_standing(scenario, tab->dial, tab_dial_value(tab, tab->dial), scenario->end);
    assert_contains(explorer_press(explorer, FORMAT("c%s\n\n\n", number_exact(1.02 * value).text)),
                    "Added");
}

static void presses(Explorer *explorer, uint64_t seed) {
    (void)seed;
    check_presses(explorer);
    ck_assert_double_ge(gap_after_five_presses(explorer), 2);
    add_change(explorer);
    check_presses(explorer);
    if (tab_scenario(explorer->tab)->observed[0] && !tab_scenario(explorer->tab)->model->age) {
        explorer_press(explorer, "rf");
        check_presses(explorer);
    }
}

static void goals(Explorer *explorer, uint64_t seed) {
    check_goals(explorer, seed,
                model_is_random(tab_scenario(explorer->tab)->model) ? 1 : DIAL_COUNT);
}

static void sums(Explorer *explorer, uint64_t seed) {
    (void)seed;
    check_sums(tab_scenario(explorer->tab));
    add_change(explorer);
    explorer_press(explorer, "c!0.9\n\n");
    check_sums(tab_scenario(explorer->tab));
}

static void same_numbers(Explorer *explorer, uint64_t seed) {
    check_same_numbers(explorer, seed);
    add_change(explorer);
    check_same_numbers(explorer, seed + 1);
}

START_TEST(a_press_does_what_the_table_says_and_is_undone_by_the_opposite) {
    for_each_scenario(presses);
}
END_TEST

START_TEST(a_goal_that_is_found_holds) {
    for_each_scenario(goals);
}
END_TEST

START_TEST(the_parts_add_up) {
    for_each_scenario(sums);
}
END_TEST

START_TEST(the_screen_the_command_and_the_export_agree) {
    for_each_scenario(same_numbers);
}
END_TEST

/* A peak with shocks that repeat, and another history of a made-up country. */
START_TEST(the_rules_hold_for_repeats_and_other_histories) {
    const char *name = _i == 0 ? "peak" : "history";
    Explorer *explorer =
        explorer_of(source_path(FORMAT("tests/saved/version-1-lessons/%s.yaml", name)), NULL);
    check_presses(explorer);
    ck_assert_int_gt(check_goals(explorer, 1, 3), 0);
    if (tab_scenario(explorer->tab)->model->age)
        check_sums(tab_scenario(explorer->tab));
    explorer->tab->outcome = (Outcome){0, tab_scenario(explorer->tab)->end};
    check_same_numbers(explorer, 1);
    explorer_free(explorer);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_press_does_what_the_table_says_and_is_undone_by_the_opposite);
    tcase_add_test(tests, a_goal_that_is_found_holds);
    tcase_add_test(tests, the_parts_add_up);
    tcase_add_loop_test(tests, the_rules_hold_for_repeats_and_other_histories, 0, 2);
    tcase_add_test(tests, the_screen_the_command_and_the_export_agree);
}
