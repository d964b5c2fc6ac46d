/* Pasted text, and files that are slow to read. */
#include "support.h"

#include "tmux.h"

static void paste(const char *text) {
    write_file("clipboard", text);
    ck_assert_int_eq(tmux("load-buffer clipboard").status, 0);
    ck_assert_int_eq(tmux("paste-buffer -p").status, 0);
}

static const char *const HARMFUL[] = {"Census\nyear,population\n", "runs\nyear"};

START_TEST(pasted_text_never_acts_as_keys) {
    write_file("mine.yaml", "model: logistic\n");
    tmux_explore("mine.yaml");
    paste(HARMFUL[_i]);
    tmux_wait("never acts as keys");
    ck_assert_str_eq(shell("ls *.svg").out, "");
    ck_assert_str_eq(read_file("mine.yaml"), "model: logistic\n");
}
END_TEST

START_TEST(it_goes_into_a_prompt_and_waits_for_enter) {
    tmux_explore("bhume");
    tmux_press("Enter", "r growth =");
    paste("0.0321\nq\n");
    tmux_wait("= 0.0321");
    assert_contains(tmux_press("Enter", "q quit"), "0.0321");
}
END_TEST

static const char *const DROPPED[] = {"my town.csv", "'my town.csv' ", "my\\ town.csv",
                                      "file:///proc/self/cwd/my%20town.csv"};

START_TEST(a_dropped_file_is_offered) {
    write_file("my town.csv", "year,population\n1990,100\n2000,130\n2010,150\n");
    tmux_explore("");
    paste(DROPPED[_i]);
    tmux_wait("Open this file?");
    tmux_press("y", "my town · population");
}
END_TEST

START_TEST(a_long_pasted_table_is_offered_as_data) {
    const char *table = shell("seq 1001 2000 | awk 'BEGIN { print \"year\\tpopulation\" } { print "
                              "$1 \"\\t\" 7 * $1 }'")
                            .out;
    tmux_explore("");
    paste(table);
    tmux_wait("It has 1000 lines with figures");
    tmux_press("Enter", "pasted · population");
    tmux_press("i", "1001 to 2000");
}
END_TEST

static void open_a_silent_pipe(void) {
    shell("mkfifo silent.csv");
    tmux_explore("");
    tmux_keys("o s i l e n t . c s v Enter");
    tmux_glimpse("Esc cancels: reading silent.csv");
}

START_TEST(escape_cancels_a_file_that_never_comes) {
    open_a_silent_pipe();
    tmux_keys("q");
    tmux_press("Escape", "Enter open");
    tmux_press("Escape", "q quit");
    tmux_press("o b h u m e Enter", "Bhume");
}
END_TEST

START_TEST(so_does_ctrl_c) {
    open_a_silent_pipe();
    tmux_press("C-c", "[status");
}
END_TEST

START_TEST(data_may_be_piped_into_the_explorer) {
    write_file("towns", "town,1990,2000,2010\nAlto,5,6,7\nBasso,100,130,150\n");
    tmux_start(80, 24, "cat towns | popdial -");
    tmux_wait("Which town?");
    tmux_press("b a Enter", "Basso · population");
}
END_TEST

START_TEST(a_spreadsheet_gives_a_matrix_its_rows) {
    tmux_explore("turtle");
    tmux_press("E", "New matrix");
    paste("0\t3\n0.5\t0.5\n");
    tmux_wait("0 3;0.5 0.5");
    assert_contains(tmux_press("Enter", "λ 1.5"), "B to A");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, pasted_text_never_acts_as_keys, 0, COUNT_OF(HARMFUL));
    tcase_add_loop_test(tests, a_dropped_file_is_offered, 0, COUNT_OF(DROPPED));
    tcase_add_test(tests, it_goes_into_a_prompt_and_waits_for_enter);
    tcase_add_test(tests, a_long_pasted_table_is_offered_as_data);
    tcase_add_test(tests, escape_cancels_a_file_that_never_comes);
    tcase_add_test(tests, so_does_ctrl_c);
    tcase_add_test(tests, data_may_be_piped_into_the_explorer);
    tcase_add_test(tests, a_spreadsheet_gives_a_matrix_its_rows);
}
