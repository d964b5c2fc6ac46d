/* Where sliders, changes, goals, pins and their figures meet. */
#include "rules.h"

#include "popdial/app/actions.h"
#include "popdial/app/keys.h"

#include <string.h>

static Explorer *country(const char *name) {
    write_un_tables(UN_DOWNLOADED);
    Explorer *explorer = explorer_of(name, UN_DOWNLOADED);
    explorer->can_ask = true;
    return explorer;
}

static int pin_count(const Explorer *explorer) {
    return document_pin_count(tab_document(explorer->tab));
}

START_TEST(an_arrow_shifts_the_whole_course) {
    Explorer *explorer = explorer_of("japan", NULL);
    double before = explorer_outcome(explorer);
    assert_contains(explorer_press(explorer, ">"), "1.42→1.72");
    assert_near(explorer_outcome(explorer) / before, 1.04, 0.01);
    assert_contains(explorer_press(explorer, "<_>"), "85.1→93.9");
    assert_near(explorer_outcome(explorer) / before, 1.005, 0.003);
    assert_near(value_of("japan lifespan_shift=2", "e0", 2060) - value_of("japan", "e0", 2060), 2,
                1e-3);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_typed_level_is_held_and_said_to_be) {
    Explorer *explorer = explorer_of("japan", NULL);
    assert_contains(explorer_press(explorer, ">>\n"), "holds that level from 2020");
    assert_contains(explorer_press(explorer, "1.8\n"), "Holding fertility at 1.8 from 2020 on");
    ck_assert(explorer_outcome(explorer) == value_of("japan tfr=1.8", "population", 2100));
    assert_contains(explorer_press(explorer, "\nbaseline\n"), "1.37→1.67");
    assert_contains(explorer_press(explorer, "\n2.1 by 2050\n"), "fertility → 2.1 over 2020-2050");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_ramp_starts_from_the_shifted_course) {
    Explorer *explorer = explorer_of("japan", NULL);
    explorer_press(explorer, ">>c2.1\n2050\n2060\n");
    int tfr = scenario_find_output(tab_scenario(explorer->tab), "tfr", &(Error){0});
    assert_near(solve_outcome(tab_scenario(explorer->tab), tfr, 2055, NULL), (1.66 + 2.1) / 2,
                1e-9);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_change_asks_for_its_value_and_shows_both) {
    Explorer *explorer = explorer_of("sir", NULL);
    explorer_press(explorer, "En");
    explorer_press(explorer, "S' = -v*S\n\n");
    assert_contains(explorer_press(explorer, "\n0\nc\n20\n\n"),
                    "type the value that it changes to");
    const char *screen = explorer_press(explorer, "^^0.3");
    assert_contains(screen, "Before: v is 0 in 20.");
    assert_contains(screen, "After:  it is 0.3 from 20 on.");
    assert_contains(explorer_press(explorer, "\n\n\n"), "Added v 0.3 from 20");
    ck_assert(param_of(tab_scenario(explorer->tab), "v") == 0);
    explorer_free(explorer);
}
END_TEST

START_TEST(digits_just_after_a_prompt_are_a_value) {
    Explorer *explorer = explorer_of("japan", NULL);
    assert_contains(explorer_press(explorer, "c1.9\n2030\n2040\n2.1"), "fertility = 2.1");
    assert_contains(explorer_press(explorer, "\n"), "[5 Cohort]");
    ck_assert(tab_scenario(explorer->tab)->changes[0].value == 2.1);
    assert_contains(explorer_press(explorer, ",2"), "[2 Logistic]");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_survival_above_one_is_out_of_reach) {
    Explorer *explorer = explorer_of("turtle", NULL);
    explorer_press(explorer, "g1\n");
    assert_contains(explorer->message.message,
                    "out of reach: at best, egg survival 1 brings λ to 0.965");
    Result result = shell("popdial seek turtle --vary small_grow --target lambda=1.1");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "at best, small grow 0.263 ");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_typed_rate_keeps_its_sign_unless_its_range_says_otherwise) {
    Explorer *explorer = explorer_of("sir", NULL);
    explorer_press(explorer, "EnS' = -v*S\nS = 100\nv = 0.01\n\n");
    explorer_press(explorer, "g200\n");
    assert_contains(explorer->message.message, "out of reach: at best, v 0 brings S at 50 to 100");
    assert_contains(explorer_press(explorer, "\n-1 to 1\ng200\n"), "Found: v -0.0138");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_goal_that_would_warn_is_refused_and_one_past_the_range_is_called_that) {
    Result result = shell("popdial seek harvest --vary H --target 100 --time 20");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "but then extinction");
    assert_contains(shell("popdial seek dhanusha --vary r --target 9M").out,
                    "past the slider's range");
}
END_TEST

START_TEST(pins_stay_with_their_place) {
    Explorer *explorer = explorer_of("japan", NULL);
    assert_lacks(explorer_press(explorer, "B3"), "than B");
    ck_assert_int_eq(pin_count(explorer), 0);
    explorer_press(explorer, "5");
    ck_assert_int_eq(pin_count(explorer), 2);
    explorer_press(explorer, "4p2");
    ck_assert_int_eq(pin_count(explorer), 0);
    explorer_free(explorer);
}
END_TEST

START_TEST(pins_follow_the_same_data_to_another_model) {
    write_file("town.csv", "year,people\n1981,100\n1991,140\n2001,185\n2011,220\n2021,241\n");
    Explorer *explorer = explorer_of("town.csv", NULL);
    explorer_press(explorer, "2p1");
    ck_assert_int_eq(pin_count(explorer), 1);
    explorer_press(explorer, "Px21");
    ck_assert_int_eq(pin_count(explorer), 0);
    explorer_free(explorer);
}
END_TEST

START_TEST(pins_follow_from_country_to_country_by_name_and_the_axis_refits) {
    Explorer *explorer = country("Kenya");
    const char *alone = explorer_press(explorer, "oUkraine\n");
    double top = explorer->tab->holds.y[VIEW_CHART].held.high;
    assert_contains(alone, "Ukraine");
    explorer_press(explorer, "oWorld\n>>>>>>>>>>>>>>>>>>>>>>>>>BoUkraine\n");
    assert_contains(explorer_screen(explorer, 160, 40), "than B, World");
    assert_contains(explorer_press(explorer, "P"), "World, low fertility");
    assert_lacks(explorer_press(explorer, "xx"), "this run");
    ck_assert(explorer->tab->holds.y[VIEW_CHART].held.high == top);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_picture_names_the_year_of_each_figure) {
    Explorer *explorer = explorer_of("kenya", NULL);
    explorer_press(explorer, "p<<<@2035\n");
    explorer_press(explorer, "ecchart.svg\n");
    assert_contains(read_file("chart.svg"), " more in 2035)");
    assert_contains(read_file("chart.svg"),
                    FORMAT(">2035: %s people<", number_plain(explorer_outcome(explorer)).text));
    assert_contains(shell("popdial run kenya --format svg").out, ">2050: 54,963,332 people<");
    explorer_free(explorer);
}
END_TEST

START_TEST(an_export_in_a_burst_of_keys_is_never_of_the_run_before) {
    Explorer *explorer = explorer_of("kenya", NULL);
    explorer_press(explorer, "<<<ecchart.svg\n");
    if (explorer->dialog.kind != DIALOG_NONE)
        explorer_press(explorer, "\n");
    assert_contains(read_file("chart.svg"),
                    FORMAT(">2050: %s people<", number_plain(explorer_outcome(explorer)).text));
    explorer_free(explorer);
}
END_TEST

START_TEST(a_pin_says_which_of_its_rates_is_the_baseline) {
    Explorer *explorer = explorer_of("japan", NULL);
    assert_contains(explorer_press(explorer, ">>p_>>>>>>"), "A lifespan=base");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_rate_says_whom_it_is_per) {
    Explorer *explorer = explorer_of("kenya", NULL);
    const char *screen = explorer_screen(explorer, 200, 50);
    assert_contains(screen, "births per person aged 10-39");
    assert_lacks(screen, "birth rate ");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_lesson_does_not_show_the_answer_beside_its_question) {
    Explorer *explorer = explorer_of("lesson-growth", NULL);
    assert_lacks(explorer_press(explorer, ""), "doubling time");
    assert_contains(explorer_press(explorer, "n"), "By 2062 it has doubled");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_fit_names_a_held_value_that_spoils_it) {
    write_file("flu.csv", "day,infected\n1,3\n2,8\n3,26\n4,76\n5,225\n6,298\n7,258\n8,233\n9,"
                          "189\n10,128\n11,68\n12,29\n13,14\n14,4\n");
    assert_contains(shell("popdial fit sir --data flu.csv").out,
                    "first susceptible was held at 9,990, and freeing it would fit far");
    assert_lacks(
        shell("popdial fit sir --data flu.csv --free beta,gamma,infected0,susceptible0").out,
        "was held");
}
END_TEST

START_TEST(an_exact_fit_proves_nothing) {
    write_file("three.csv", "year,people\n2001,18200\n2011,21050\n2021,22400\n");
    assert_contains(shell("popdial fit three.csv").out,
                    "3 parameters can be made to pass through 3 points");
    assert_contains(shell("popdial run three.csv").out, "proves nothing");
    Explorer *explorer = explorer_of("three.csv", NULL);
    const char *screen = explorer_press(explorer, "2");
    assert_contains(screen, "proves nothing");
    assert_lacks(screen, "e-1");
    explorer_free(explorer);
}
END_TEST

START_TEST(schedules_say_when_their_rates_are_taken_as_a_shape) {
    const char *deaths = "[0.03,0.002,0.001,0.001,0.001,0.002,0.002,0.002,0.003,0.004,0.005,0.007,"
                         "0.01,0.015,0.02,0.04,0.06,0.1,0.15,0.2,0.3,0.5]";
    const char *form = "model: cohort\n%sschedules:\n- {at: 2020, sex_ratio: 1.05, fertility: "
                       "[%s], male: %s, female: %s}\n";
    const char *rates = "0.096,0.206,0.195,0.155,0.11,0.05,0.022";
    Scenario scenario = document_of(FORMAT(form, "", rates, deaths, deaths)).scenario;
    Run run = run_of(&scenario);
    assert_contains(warnings_of(&run), "runs at 2.1 children a woman; as rates they give 4.17");
    scenario =
        document_of(FORMAT(form, "parameters: {tfr: 4.17}\n", rates, deaths, deaths)).scenario;
    run = run_of(&scenario);
    ck_assert_str_eq(warnings_of(&run), "");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, an_arrow_shifts_the_whole_course);
    tcase_add_test(tests, a_typed_level_is_held_and_said_to_be);
    tcase_add_test(tests, a_ramp_starts_from_the_shifted_course);
    tcase_add_test(tests, a_change_asks_for_its_value_and_shows_both);
    tcase_add_test(tests, digits_just_after_a_prompt_are_a_value);
    tcase_add_test(tests, a_survival_above_one_is_out_of_reach);
    tcase_add_test(tests, a_typed_rate_keeps_its_sign_unless_its_range_says_otherwise);
    tcase_add_test(tests, a_goal_that_would_warn_is_refused_and_one_past_the_range_is_called_that);
    tcase_add_test(tests, pins_stay_with_their_place);
    tcase_add_test(tests, pins_follow_the_same_data_to_another_model);
    tcase_add_test(tests, pins_follow_from_country_to_country_by_name_and_the_axis_refits);
    tcase_add_test(tests, a_picture_names_the_year_of_each_figure);
    tcase_add_test(tests, an_export_in_a_burst_of_keys_is_never_of_the_run_before);
    tcase_add_test(tests, a_pin_says_which_of_its_rates_is_the_baseline);
    tcase_add_test(tests, a_rate_says_whom_it_is_per);
    tcase_add_test(tests, a_lesson_does_not_show_the_answer_beside_its_question);
    tcase_add_test(tests, a_fit_names_a_held_value_that_spoils_it);
    tcase_add_test(tests, an_exact_fit_proves_nothing);
    tcase_add_test(tests, schedules_say_when_their_rates_are_taken_as_a_shape);
}
