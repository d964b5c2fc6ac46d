/* Sizes, terminal types and the ways of leaving. */
#include "tmux.h"

#include "popdial/base/text.h"

START_TEST(the_state_survives_any_size) {
    tmux_explore("");
    tmux_press("Enter 0 Enter", "22,354,078");
    tmux_resize(46, 19);
    assert_contains(tmux_wait("z pyramid"), "22,354,078");
    tmux_press("z", "Pyramid");
    tmux_keys("Escape");
    tmux_wait("22,354,078");
    tmux_resize(10, 3);
    tmux_wait("32x12");
    tmux_resize(1, 1);
    tmux_wait_gone("32x12");
    tmux_resize(80, 24);
    assert_contains(tmux_wait("Sensitivity"), "22,354,078");
    tmux_resize(10, 3);
    tmux_wait("32x12");
    tmux_press("q", "status 0");
}
END_TEST

START_TEST(a_larger_terminal_shows_more) {
    tmux_start(120, 40, "LINES=10 COLUMNS=40 popdial");
    const char *screen = tmux_wait("q quit");
    assert_contains(screen, "95-99");
    assert_contains(screen, "m migration");
    tmux_resize(200, 55);
    tmux_wait("aged 65+");
}
END_TEST

static const struct {
    const char *command;
    uint32_t highest; /* code point */
} TERMINALS[] = {
    {"TERM=linux popdial", 0x25FF}, {"popdial --glyphs blocks", 0x25FF},
    {"TERM=vt100 popdial", 0x7E},   {"LC_ALL=C popdial", 0x7E},
    {"popdial --ascii", 0x7E},
};

START_TEST(a_plain_terminal_gets_glyphs_that_it_has) {
    tmux_start(80, 24, TERMINALS[_i].command);
    const char *screen = tmux_wait("2050: 54,963,332");
    screen = FORMAT("%s%s", screen, tmux_press("i", "Notes"));
    assert_contains(screen, "52.58M 57.46M");
    ck_assert_int_eq(count_lines(screen), 48);
    for (const char *next = screen; *next;) {
        uint32_t character = text_next(&next);
        ck_assert_msg(character <= TERMINALS[_i].highest, "U+%04X in:\n%s", character, screen);
    }
    assert_lacks(screen, "??");
}
END_TEST

START_TEST(no_colour_is_honoured) {
    tmux_start(80, 24, "NO_COLOR=1 popdial");
    tmux_wait("q quit");
    const char *screen = tmux("capture-pane -p -e").out;
    assert_lacks(screen, "38;5");
    assert_lacks(screen, "[36m");
}
END_TEST

START_TEST(the_background_stays_the_terminals_own) {
    tmux_explore("bhume");
    const char *screen = tmux("capture-pane -p -e").out;
    assert_contains(screen, "38;5;33m");
    assert_lacks(screen, "48;5");
    assert_lacks(screen, "[40m");
    assert_lacks(screen, "[37m");
}
END_TEST

static void assert_restored(void) {
    ck_assert_str_eq(tmux("display -p '#{alternate_on}#{cursor_flag}#{mouse_any_flag}'").out,
                     "010\n");
}

static const char *const ENDINGS[] = {"q", "C-c", NULL};

START_TEST(every_ending_restores_the_terminal) {
    tmux_start(80, 24, "stty -g >before; sh -c 'echo $$ >pid; exec popdial'; stty -g >after");
    tmux_wait("q quit");
    if (ENDINGS[_i])
        tmux_keys(ENDINGS[_i]);
    else
        shell("kill -TERM $(cat pid)");
    tmux_wait("[status");
    assert_restored();
    ck_assert_str_eq(read_file("before"), read_file("after"));
}
END_TEST

START_TEST(suspending_gives_the_terminal_back_until_fg) {
    tmux_start(80, 24, "PS1='ready> ' sh -i");
    tmux_wait("ready>");
    tmux_type("popdial\n");
    tmux_wait("q quit");
    tmux_press("C-z", "Stopped");
    assert_restored();
    tmux_type("fg\n");
    tmux_wait("54,963,332");
    tmux_press("Right", "72%");
}
END_TEST

START_TEST(a_closed_terminal_leaves_no_process) {
    tmux_start(80, 24, "trap '' HUP; popdial; echo gone >gone; exit");
    tmux_wait("q quit");
    tmux("kill-server");
    ck_assert_int_eq(
        shell("for i in $(seq 600); do [ -s gone ] && exit; sleep 0.05; done; exit 1").status, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_state_survives_any_size);
    tcase_add_test(tests, a_larger_terminal_shows_more);
    tcase_add_loop_test(tests, a_plain_terminal_gets_glyphs_that_it_has, 0, COUNT_OF(TERMINALS));
    tcase_add_test(tests, no_colour_is_honoured);
    tcase_add_test(tests, the_background_stays_the_terminals_own);
    tcase_add_loop_test(tests, every_ending_restores_the_terminal, 0, COUNT_OF(ENDINGS));
    tcase_add_test(tests, suspending_gives_the_terminal_back_until_fg);
    tcase_add_test(tests, a_closed_terminal_leaves_no_process);
}
