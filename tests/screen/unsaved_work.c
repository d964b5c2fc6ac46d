#include "tmux.h"

#include <fcntl.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

/* What a released version kept must come back whole. Never edit the files under saved/. */
static const struct {
    const char *key, *model, *shown;
} TABS[] = {
    {"1", "exponential", "A r=0.0136"}, {"2", "logistic", "2031: 18,054"},
    {"3", "fertility", "─!─"},          {"4", "age-social", "A δ=0.75"},
    {"5", "cohort", "fertility 2.10"},  {"6", "equations", "B a="},
};

START_TEST(every_tab_of_a_released_version_is_resumed_whole) {
    const char *kept = source_path("tests/saved/version-1/unsaved");
    ck_assert_int_eq(shell(FORMAT("mkdir state && cp -R '%s' state/popdial", kept)).status, 0);
    const char *screen = tmux_explore("--resume");
    assert_contains(screen, "Your unsaved work is back");
    assert_contains(screen, "[2 Logistic]");
    for (size_t i = 0; i < COUNT_OF(TABS); i++) {
        const char *name = FORMAT("unsaved-%s.yaml", TABS[i].model);
        /* A digit straight after a prompt would be a value. */
        tmux_press(FORMAT("End %s", TABS[i].key), TABS[i].shown);
        tmux_press("s", "Save as");
        tmux_type(FORMAT("%s\n", name));
        tmux_wait(FORMAT("Saved %s", name));
        ck_assert_str_eq(read_file(name), read_file(FORMAT("%s/%s", kept, name)));
    }
}
END_TEST

static const char *const ENDINGS[] = {
    "tmux -S " TMUX_SOCKET " send-keys q", "kill -TERM $(cat pid)", "kill -INT $(cat pid)",
    "tmux -S " TMUX_SOCKET " kill-server",
    "until [ -e state/popdial/kept/*age-social.yaml ]; do sleep 0.1; done; kill -KILL $(cat pid)"};

START_TEST(unsaved_work_survives_every_ending) {
    tmux_start(80, 24, "sh -c 'echo $$ >pid; exec popdial'");
    tmux_wait("q quit");
    tmux_press("2 Right 4 p Down Enter 0 Enter", "22,354,078");
    shell(FORMAT("%s; until ! grep -q '(popdial) [^Z]' /proc/$(cat pid)/stat; do sleep 0.02; done",
                 ENDINGS[_i]));
    assert_contains(tmux_explore("--resume"), "2050: 22,354,078");
    tmux_wait("A δ=0.75");
    tmux_press("2", "0.014");
}
END_TEST

START_TEST(quitting_says_so_if_the_work_cannot_be_kept) {
    write_file("state", "a file, where the folder should be");
    ck_assert_int_eq(shell("popdial --resume").status, 2);
    tmux_explore("");
    tmux_press("Right q", "q again quits");
    tmux_press("q", "[status 0]");
}
END_TEST

START_TEST(a_failure_to_keep_shows_until_it_is_mended) {
    write_file("state", "a file, where the folder should be");
    tmux_explore("");
    tmux_press("Right", "unsaved work cannot be kept");
    assert_contains(tmux_press("Right", "74%"), "cannot be kept");
    shell("rm state");
    tmux_wait_gone("cannot be kept");
    assert_contains(shell("cat state/popdial/kept/*").out, "coverage: 0.74");
}
END_TEST

/* Stopping the terminal's output blocks every write to it, as a frozen link comes to. */
START_TEST(a_terminal_that_stops_reading_loses_nothing) {
    tmux_start(80, 24, "sh -c 'echo $$ >pid; tty >tty; exec popdial'");
    tmux_wait("q quit");
    const char *name = read_file("tty");
    int terminal = open(arena_slice(test_arena(), name, strcspn(name, "\n")), O_RDWR | O_NOCTTY);
    ck_assert_int_eq(tcflow(terminal, TCOOFF), 0);
    tmux_keys("Right");
    shell("until grep -qs 'coverage: 0.72' state/popdial/kept/*.yaml; do sleep 0.05; done");
    shell("kill -TERM $(cat pid); while grep -qs '(popdial) [^Z]' /proc/$(cat pid)/stat; do sleep "
          "0.05; done");
    close(terminal);
    assert_contains(shell("popdial --resume --format text").out, "72%");
}
END_TEST

START_TEST(earlier_work_is_mentioned_listed_and_left_alone) {
    assert_lacks(tmux_explore(""), "is kept");
    tmux_press("p Down Right q", "[status 0]");
    assert_lacks(shell("popdial --format text").out, "is kept");
    assert_contains(tmux_explore(""), "is kept; to list it, press o and type unsaved.");
    assert_lacks(tmux_press("Left o", "Open"), "A δ=");
    tmux_type("unsaved");
    tmux_wait("Unsaved work");
    assert_contains(tmux_press("Down Enter", "Your unsaved work is back"), "A δ=");
}
END_TEST

/* Their pins are of other places and models. */
START_TEST(a_released_folder_of_kept_work_is_resumed_whole) {
    static const char *const tabs[][3] = {{"2", "logistic", "Bhume"},
                                          {"5", "cohort", "Japan"},
                                          {"7", "matrix", "turtles"},
                                          {"6", "equations", "My model"}};
    const char *kept = source_path("tests/saved/version-1-more-keys/kept");
    ck_assert_int_eq(
        shell(FORMAT("mkdir -p state/popdial && cp -R '%s' state/popdial", kept)).status, 0);
    assert_contains(tmux_explore("--resume"), "Your unsaved work is back");
    for (size_t i = 0; i < COUNT_OF(tabs); i++) {
        /* Saving does not wait for the bands, which are slow under a sanitizer. */
        tmux_keys(FORMAT("End %s", tabs[i][0]));
        tmux_glimpse(tabs[i][2]);
        tmux_keys("s");
        tmux_glimpse("Save as");
        tmux_type(FORMAT("%s.yaml\n", tabs[i][1]));
        tmux_glimpse(FORMAT("Saved %s.yaml", tabs[i][1]));
        Result then = shell(FORMAT("cd '%s' && cat $(ls *_%s.yaml | tail -n 1)", kept, tabs[i][1]));
        ck_assert_str_eq(read_file(FORMAT("%s.yaml", tabs[i][1])), then.out);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_released_folder_of_kept_work_is_resumed_whole);
    tcase_add_test(tests, a_failure_to_keep_shows_until_it_is_mended);
    tcase_add_test(tests, a_terminal_that_stops_reading_loses_nothing);
    tcase_add_test(tests, earlier_work_is_mentioned_listed_and_left_alone);
    tcase_add_test(tests, every_tab_of_a_released_version_is_resumed_whole);
    tcase_add_loop_test(tests, unsaved_work_survives_every_ending, 0, COUNT_OF(ENDINGS));
    tcase_add_test(tests, quitting_says_so_if_the_work_cannot_be_kept);
}
