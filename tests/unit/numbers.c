#include "support.h"

#include "popdial/app/slider.h"
#include "popdial/base/text.h"

static const struct {
    const char *text;
    double value;
} TYPED[] = {{"0.025", 0.025},
             {"1e7", 1e7},
             {"-.5", -0.5},
             {"20,000", 20000},
             {"1,234,567.5", 1234567.5},
             {"60M", 6e7},
             {"1.06B", 1.06e9},
             {"70%", 0.7},
             {"−3", -3},
             {"14 312", 14312},
             {"+2.", 2}};

START_TEST(numbers_are_read_as_people_type_them) {
    double value = 0;
    ck_assert(number_parse(TYPED[_i].text, &value, &(Error){0}));
    ck_assert(value == TYPED[_i].value);
}
END_TEST

static const char *const NOT_NUMBERS[] = {"0,025", "1,5", "",      "abc",   "1.2.3", "nan", "inf",
                                          "0x10",  "1e",  "1e999", "12abc", "-",     "."};

START_TEST(anything_else_is_refused) {
    double value = 7;
    ck_assert(!number_parse(NOT_NUMBERS[_i], &value, &(Error){0}));
    ck_assert(value == 7);
}
END_TEST

START_TEST(numbers_are_written_for_their_readers) {
    ck_assert_str_eq(number_plain(54963332.4).text, "54,963,332");
    ck_assert_str_eq(number_plain(0.026394).text, "0.02639");
    ck_assert_str_eq(number_fixed(-0.001, 2).text, "0.00");
    ck_assert_str_eq(number_fixed(-1068.664, 2).text, "-1,068.66");
    ck_assert_str_eq(number_brief(54963332).text, "54.96M");
    ck_assert_str_eq(number_brief(2e200).text, "2e+200");
    ck_assert_str_eq(number_exact(0.1 + 0.2).text, "0.30000000000000004");
    ck_assert_str_eq(number_time(22.3144).text, "22.31");
}
END_TEST

START_TEST(control_characters_do_not_survive_cleaning) {
    ck_assert_str_eq(text_clean(test_arena(), "a\033[2Jb\xC2\x9B\xFF\né"), "a�[2Jb��\né");
    ck_assert(text_same("CÔTE", "cote") && text_contains("Türkiye", "turk") &&
              text_same("Žilina", "zilina"));
}
END_TEST

static const char *const SLIDER_SCENARIOS[] = {"kenya", "bhume", "uk", "dhanusha-vital-rates",
                                               "logistic P0=0"};

START_TEST(a_slider_comes_back_to_where_it_began) {
    Scenario scenario = scenario_of(SLIDER_SCENARIOS[_i]);
    int dials[DIAL_COUNT];
    for (int i = slider_list(&scenario, dials); i-- > 0;) {
        Slider slider = slider_new(&scenario, dials[i]);
        int away = slider_place(&slider, slider.reach.home) > 0.5 ? -3 : 3;
        double moved = slider_move(&slider, slider.reach.home, away);
        ck_assert(moved != slider.reach.home);
        ck_assert(slider_move(&slider, moved, -away) == slider.reach.home);
        ck_assert(slider_move(&slider, slider.reach.home, -1000) == slider.reach.range.low);
        ck_assert(slider_move(&slider, slider.reach.home, 1000) ==
                  (slider.reach.has_off ? OFF : slider.reach.range.high));
    }
}
END_TEST

START_TEST(a_slider_stops_at_round_values) {
    Scenario scenario = scenario_of("bhume");
    Slider rate = slider_new(&scenario, dial_find(&scenario, "r", &(Error){0}));
    Slider step = slider_new(&scenario, DIAL_STEP);
    ck_assert(slider_move(&rate, 0.0128, 1) == 0.014);
    ck_assert(slider_move(&step, 1, -1) == 0.5);
    ck_assert(slider_move(&step, 1, 2) == 4);
    ck_assert(slider_move(&step, 0.3, -2) == 0.075);
    ck_assert(slider_stop(&step, slider_place(&step, 0.27)) == 0.25);
}
END_TEST

START_TEST(a_short_number_that_rounds_up_takes_the_next_suffix) {
    const Digits texts[] = {number_short(999.94e6, 4), number_short(999.96e6, 4),
                            number_short(-99960, 3)};
    ck_assert_str_eq(texts[0].text, "999.9M");
    ck_assert_str_eq(texts[1].text, "1.000B");
    ck_assert_str_eq(texts[2].text, "-100k");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_short_number_that_rounds_up_takes_the_next_suffix);
    tcase_add_loop_test(tests, numbers_are_read_as_people_type_them, 0, COUNT_OF(TYPED));
    tcase_add_loop_test(tests, anything_else_is_refused, 0, COUNT_OF(NOT_NUMBERS));
    tcase_add_test(tests, numbers_are_written_for_their_readers);
    tcase_add_test(tests, control_characters_do_not_survive_cleaning);
    tcase_add_loop_test(tests, a_slider_comes_back_to_where_it_began, 0,
                        COUNT_OF(SLIDER_SCENARIOS));
    tcase_add_test(tests, a_slider_stops_at_round_values);
}
