/* A country's history, and a planner's keys. */
#include "support.h"

#include "tmux.h"

START_TEST(space_plays_a_country_from_1950) {
    write_un_tables(UN_DOWNLOADED);
    assert_contains(tmux_explore("Nigeria"), "space play");
    tmux_keys("Space");
    tmux_glimpse("Pyramid 195");
    const char *screen = tmux_press("Space Home", "1950: ");
    assert_contains(screen, "UN estimate");
    assert_contains(screen, "Sensitivity · population in 2100");
    assert_lacks(tmux_press("'>' '>' '>' '>' '>' '>' '>' '>'", "2030: "), "UN estimate");
}
END_TEST

START_TEST(a_pinned_country_stands_beside_the_next) {
    write_un_tables(UN_DOWNLOADED);
    tmux_explore("Nigeria Japan");
    const char *screen = tmux_press("Home", "1950 · Nigeria");
    assert_contains(screen, "1950 · Japan");
    assert_contains(screen, "%");
    assert_contains(screen, "fewer than A");
}
END_TEST

START_TEST(variants_of_a_range_are_named_and_exported) {
    tmux_explore("kenya-census --time 2035");
    const char *screen = tmux_press("x 6 - 1 3 Enter B", "B high fertility");
    assert_contains(screen, "A low fertility");
    assert_contains(screen, "aged 6-13 in 2035");
    tmux_press("B s", "Save as");
    tmux_type("plan\n");
    tmux_wait("Saved plan.yaml");
    const char *pins = csv_of("pins plan.yaml --time 2035");
    ck_assert_int_eq(count_lines(pins), 4);
    assert_near(csv_number(pins, "low fertility", 12),
                csv_number(csv_of("run kenya-census --set tfr_offset=-0.5 --outcome aged_6_13"),
                           "2035", 11),
                0);
    assert_contains(tmux_press("u u u", "population in 2035"), "2035: ");
}
END_TEST

START_TEST(the_gap_is_never_cut) {
    tmux_explore("");
    assert_contains(tmux_press("Left", "fewer"), "%) ");
    assert_contains(tmux_press("'|'", "as opened"), "%) ");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, space_plays_a_country_from_1950);
    tcase_add_test(tests, a_pinned_country_stands_beside_the_next);
    tcase_add_test(tests, variants_of_a_range_are_named_and_exported);
    tcase_add_test(tests, the_gap_is_never_cut);
}
