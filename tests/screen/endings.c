/* However the explorer ends, the terminal is left as it was. */
#include "support.h"

#include "tmux.h"

static void start_watched(const char *arguments) {
    write_file("start", FORMAT("echo $$ >pid; exec \"$POPDIAL\" %s\n", arguments));
    tmux_start(80, 24, "stty -g >before; sh start; stty -g >after");
    tmux_wait("q quit");
}

static const char *assert_restored(void) {
    const char *screen = tmux_wait("[status");
    ck_assert_str_eq(read_file("after"), read_file("before"));
    ck_assert_str_eq(tmux("display -p '#{alternate_on}#{mouse_any_flag}#{cursor_flag}'").out,
                     "001\n");
    return screen;
}

static const char *const SIGNALS[] = {"ABRT", "USR1", "ALRM"};

START_TEST(after_a_signal) {
    start_watched("");
    shell(FORMAT("kill -%s $(cat pid)", SIGNALS[_i]));
    assert_restored();
}
END_TEST

START_TEST(a_stray_signal_does_not_deafen_it) {
    start_watched("");
    shell("kill -USR2 $(cat pid); kill -URG $(cat pid)");
    tmux_press("Right", "72%");
    shell("kill -INT $(cat pid)");
    assert_restored();
}
END_TEST

/* The sanitizers take all their address space at the start. */
#ifndef SANITIZED
START_TEST(when_memory_runs_out) {
    start_watched("");
    ck_assert_int_eq(shell("prlimit --pid $(cat pid) --data=1000000").status, 0);
    tmux_keys("b");
    assert_contains(assert_restored(), "out of memory");
}
END_TEST
#endif

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, after_a_signal, 0, COUNT_OF(SIGNALS));
#ifndef SANITIZED
    tcase_add_test(tests, when_memory_runs_out);
#endif
    tcase_add_test(tests, a_stray_signal_does_not_deafen_it);
}
