/* The preview on which the user says what each column is. */
#include "support.h"

#include "tmux.h"

#define PELTS                                                                                      \
    "year,snowshoe,cats\n1900,30,4\n1901,47.2,6.1\n1902,70.2,9.8\n1903,77.4,35.2\n1904,36.3,59."   \
    "4\n1905,20.6,41.7\n1906,18.1,19\n1907,21.4,13\n"

START_TEST(an_unclear_table_opens_as_a_preview_and_enter_takes_the_reading) {
    write_file("odd.csv", "year,age,count\n1990,old,100\n2000,older,130\n2010,oldest,150\n");
    tmux_start(80, 24, "popdial odd.csv --as age=age");
    const char *screen = tmux_wait("What is each column? odd.csv");
    assert_contains(screen, "oldest");
    assert_contains(tmux_press("Enter", "odd.csv:"), "What is each column?");
    tmux_press("Right Space Space Space Space", "▶ignore");
    tmux_wait("3 points, 1990 to 2010");
    assert_contains(tmux_press("Enter", "3 parameters for 3 points"), "odd · population");
}
END_TEST

START_TEST(it_reopens_for_a_file_that_was_read) {
    write_file("town.csv", "year,population,jobs\n1990,100,7\n2000,130,8\n2010,150,12\n");
    tmux_explore("town.csv");
    tmux_press("d", "column 1 of 3");
    tmux_press("Right Space Right Up", "▶value");
    tmux_wait("jobs");
    tmux_press("Enter", "jobs · population");
}
END_TEST

START_TEST(it_maps_columns_to_the_open_models_outputs) {
    write_file("pelts.csv", PELTS);
    tmux_explore("predator-prey");
    tmux_press("o p e l t s Enter", "Which column?");
    tmux_press("Tab", "snowshoe");
    tmux_press("Right Space", "▶hare");
    tmux_press("Right Space", "▶lynx");
    assert_contains(tmux_press("Enter", "Fitted"), "[6 Own equations]");
    tmux_press("s Enter", "Saved");
    assert_contains(read_file("pelts.yaml"), "lynx: {1900: 4,");
}
END_TEST

START_TEST(a_bad_option_is_still_refused) {
    write_file("town.csv", "year,population\n1990,100\n2000,130\n2010,150\n");
    tmux_start(80, 24, "popdial town.csv --set nonsense=1");
    assert_contains(tmux_wait("[status 2]"), "nonsense");
}
END_TEST

START_TEST(an_age_table_that_runs_into_the_future_asks_for_the_year) {
    write_file("ages.csv", "age,1950,2020,2100\n0-14,30,40,20\n15-64,50,80,70\n65+,5,15,45\n");
    tmux_start(80, 24, "popdial ages.csv");
    tmux_wait("Which year?");
    tmux_type("2020");
    const char *screen = tmux_press("Enter", "Read ages");
    assert_contains(screen, "135 people in 2020");
    assert_lacks(screen, "My own, in");
    tmux_press("Enter", "[5 Cohort]");
}
END_TEST

START_TEST(keys_in_the_preview_find_the_table_and_take_a_hint) {
    write_file("a.csv", "Survey,2,of 9\nYear,Count\n2001,410\n2003,lost\n2005,520\n2007,9\n");
    tmux_start(80, 24, "popdial a.csv");
    assert_lacks(tmux_wait("Press 1 to leave out line 4."), "--");
    tmux_press("1", "2001: 410   2005: 520   2007: 9");
    tmux_press("r", "Press 1");
    tmux_press("Down Down t", "Press 1");
    tmux_press("Down Down x", "3 points");
    tmux_press("e", "2 points, 2001 to 2005");
    tmux_press("Enter", "a · population");
    write_file("b.csv",
               "Adults\nYear,Count\n2001,410\n2003,460\n\nNests\nYear,Count\n2002,35\n2004,41\n");
    tmux_keys("o");
    tmux_type("b.csv");
    assert_contains(tmux_press("Enter", "Which table?"), "Nests");
    tmux_press("Down Enter", "b · population");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, keys_in_the_preview_find_the_table_and_take_a_hint);
    tcase_add_test(tests, an_unclear_table_opens_as_a_preview_and_enter_takes_the_reading);
    tcase_add_test(tests, it_reopens_for_a_file_that_was_read);
    tcase_add_test(tests, it_maps_columns_to_the_open_models_outputs);
    tcase_add_test(tests, a_bad_option_is_still_refused);
    tcase_add_test(tests, an_age_table_that_runs_into_the_future_asks_for_the_year);
}
