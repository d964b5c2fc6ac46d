#include "tmux.h"

static void send_mouse(int code, int x, int y, char end) {
    Notes bytes = {0};
    for (const char *byte = FORMAT("\033[<%d;%d;%d%c", code, x + 1, y + 1, end); *byte; byte++)
        NOTE(&bytes, test_arena(), "%02x", (unsigned)*byte);
    ck_assert_int_eq(tmux(FORMAT("send-keys -H %s", notes_join(&bytes, test_arena(), " "))).status,
                     0);
}

static void click(int x, int y) {
    send_mouse(0, x, y, 'M');
    send_mouse(0, x, y, 'm');
}

static const char *const TERMS[] = {"xterm-256color", "tmux-256color", "screen-256color"};

START_TEST(clicks_drags_and_the_wheel_work) {
    tmux_start(80, 24, FORMAT("TERM=%s popdial", TERMS[_i]));
    tmux_wait("q quit");
    ck_assert_str_eq(tmux("display -p '#{mouse_button_flag}#{mouse_sgr_flag}'").out, "11\n");
    send_mouse(0, 20, 15, 'M');
    send_mouse(32, 24, 3, 'M');
    send_mouse(32, 70, 15, 'M');
    send_mouse(0, 70, 15, 'm');
    tmux_wait("2050: 80,234,673");
    tmux_press("u", "2050: 54,963,332");
    send_mouse(64, 20, 15, 'M');
    tmux_wait("72%");
    click(6, 11);
    tmux_wait("Pyramid 2019");
    click(20, 0);
    tmux_wait("Bhume");
}
END_TEST

START_TEST(the_mouse_works_past_column_223) {
    tmux_start(400, 40, "popdial");
    tmux_wait("q quit");
    click(6, 10);
    tmux_wait("Pyramid 2019");
    click(247, 10);
    tmux_wait("Pyramid 2050");
}
END_TEST

START_TEST(a_click_chooses_in_a_list) {
    tmux_explore("");
    const char *screen = tmux_press("o d h a n", "> dhan_");
    click(10, count_lines(screen) - count_lines(strstr(screen, "dhanusha-vital-rates")));
    tmux_wait("910,880");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, clicks_drags_and_the_wheel_work, 0, COUNT_OF(TERMS));
    tcase_add_test(tests, the_mouse_works_past_column_223);
    tcase_add_test(tests, a_click_chooses_in_a_list);
}
