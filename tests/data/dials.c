/* The four rules over every country, and the figures of some. */
#include "rules.h"
#include "tmux.h"

#include "popdial/data/wpp.h"

START_TEST(the_rules_hold_for_every_country) {
    WppPlaces places;
    int found = 0, narrow = 0;
    ck_assert(wpp_places(test_arena(), data_path("wpp2024"), NULL, &places, &(Error){0}));
    ck_assert_uint_eq(places.count, 236);
    for (size_t i = 0; i < places.count; i++) {
        Explorer *explorer = explorer_of(places.places[i].code, data_path("wpp2024"));
        assert_lacks(screen_area(explorer_screen(explorer, 80, 24), 0, 15, 40, 3), "…");
        check_presses(explorer);
        /* The axis of a place that has lost most of its people is tall with its history. */
        double gap = gap_after_five_presses(explorer);
        ck_assert_msg(gap > 1, "%s: a gap of %.1f dots", places.places[i].code, gap);
        narrow += gap < 2;
        found += check_goals(explorer, i, 3);
        check_same_numbers(explorer, i);
        check_sums(tab_scenario(explorer->tab));
        explorer_free(explorer);
    }
    ck_assert_int_ge(found, 2 * 236);
    ck_assert_int_le(narrow, 236 / 100);
}
END_TEST

START_TEST(the_older_folder_keeps_the_rules_too) {
    static const char *const places[] = {"JPN", "NGA", "UKR", "QAT"};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        Explorer *explorer = explorer_of(places[i], data_path("wpp2019"));
        check_presses(explorer);
        check_sums(tab_scenario(explorer->tab));
        explorer_free(explorer);
    }
}
END_TEST

START_TEST(one_press_moves_a_country_a_little) {
    static const struct {
        const char *place, *keys;
        Range percent;
    } presses[] = {{"NGA", "<", {-5, -1}},
                   {"UKR", "__<", {-5, -0.5}},
                   {"DEU", "__>", {0.5, 5}},
                   {"POL", "__<", {-5, -0.5}},
                   {"JPN", "_>", {0.1, 2}}};
    for (size_t i = 0; i < COUNT_OF(presses); i++) {
        Explorer *explorer = explorer_of(presses[i].place, data_path("wpp2024"));
        double before = explorer_outcome(explorer);
        explorer_press(explorer, presses[i].keys);
        double percent = 100 * (explorer_outcome(explorer) / before - 1);
        ck_assert_msg(percent > presses[i].percent.low && percent < presses[i].percent.high,
                      "%s: %g%%", presses[i].place, percent);
        explorer_free(explorer);
    }
}
END_TEST

START_TEST(the_command_gives_a_countrys_real_influences) {
    const char *csv = csv_of(FORMAT("sensitivity NGA --wpp %s", data_path("wpp2024")));
    assert_near(csv_number(csv, "tfr", 5), csv_number(csv, "fertility_scale", 5), 0.02);
    ck_assert(csv_number(csv, "lifespan", 5) > 1);
    ck_assert(csv_number(csv, "migrants", 5) > 0.005);
}
END_TEST

START_TEST(calibration_is_not_migration) {
    const char *csv = csv_of(FORMAT("causes NGA --wpp %s", data_path("wpp2024")));
    assert_near(csv_number(csv, "migration", 1), 4.7e6, 0.05e6);
    assert_near(csv_number(csv, "calibration", 1), 26.5e6, 0.1e6);
    assert_lacks(
        csv_of(FORMAT("causes NGA --wpp %s --migrant-ages standard", data_path("wpp2024"))),
        "calibration");
    Explorer *explorer = explorer_of("NGA", data_path("wpp2024"));
    double before = explorer_outcome(explorer);
    explorer_press(explorer, "__\n0\n");
    assert_near(before - explorer_outcome(explorer), 4.7e6, 0.1e6);
    explorer_free(explorer);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_rules_hold_for_every_country);
    tcase_add_test(tests, the_older_folder_keeps_the_rules_too);
    tcase_add_test(tests, one_press_moves_a_country_a_little);
    tcase_add_test(tests, the_command_gives_a_countrys_real_influences);
    tcase_add_test(tests, calibration_is_not_migration);
}
