#include "tmux.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static const double PATIENCE_SECONDS = 30;

Result tmux(const char *arguments) {
    return shell(FORMAT("tmux -u -f /dev/null -S " TMUX_SOCKET " %s", arguments));
}

static void tmux_must(const char *arguments) {
    Result result = tmux(arguments);
    ck_assert_msg(result.status == 0, "tmux %s: %s", arguments, result.err);
}

void tmux_start(int width, int height, const char *command) {
    write_file(
        ".start",
        FORMAT(
            "echo -$$ >>" TMUX_GROUPS
            "\nexport TERM=tmux-256color\ntrap : INT\n%s\necho \"[status $?]\"\nexec sleep 300\n",
            command));
    if (tmux("has-session").status == 0) {
        tmux_resize(width, height);
        tmux_must("respawn-pane -k 'exec sh .start'");
        return;
    }
    tmux_must(FORMAT("start-server \\; set -g status off \\; set -s escape-time 0 \\; "
                     "new-session -d -x %d -y %d 'exec sh .start'",
                     width, height));
}

const char *tmux_explore(const char *arguments) {
    tmux_start(80, 24, FORMAT("popdial %s", arguments));
    return tmux_wait("q quit");
}

void tmux_keys(const char *keys) {
    tmux_must(FORMAT("send-keys -- %s", keys));
}

void tmux_type(const char *text) {
    write_file(".typed", text);
    tmux_must("load-buffer .typed \\; paste-buffer");
}

void tmux_resize(int width, int height) {
    tmux_must(FORMAT("resize-window -x %d -y %d", width, height));
}

const char *tmux_screen(void) {
    return tmux("capture-pane -p").out;
}

static const char *wait_for(const char *text, bool present, bool settled) {
    /* Someone mending a test may not want to wait so long for it to fail. */
    const char *patience = getenv("POPDIAL_TEST_PATIENCE");
    double deadline = clock_seconds() + (patience ? strtod(patience, NULL) : PATIENCE_SECONDS);
    const char *before = "";
    for (;;) {
        const char *screen = tmux_screen();
        bool idle = !strstr(screen, "solving") && strcmp(screen, before) == 0;
        if ((strstr(screen, text) != NULL) == present && (idle || !settled))
            return screen;
        bool ended = idle && strstr(screen, "[status ");
        ck_assert_msg(!ended && clock_seconds() < deadline, "waited for '%s' to %s:\n%s", text,
                      present ? "show" : "go", screen);
        before = screen;
        nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    }
}

const char *tmux_glimpse(const char *text) {
    return wait_for(text, true, false);
}

const char *tmux_wait(const char *text) {
    return wait_for(text, true, true);
}

const char *tmux_wait_gone(const char *text) {
    return wait_for(text, false, true);
}

const char *tmux_press(const char *keys, const char *text) {
    tmux_keys(keys);
    return tmux_wait(text);
}

const char *screen_area(const char *screen, int x, int y, int width, int height) {
    char *area = arena_new(test_arena(), strlen(screen) + 1, 1);
    char *end = area;
    for (int column = 0, row = 0; *screen;) {
        uint32_t character = text_next(&screen);
        bool inside = character == '\n' || (column >= x && column < x + width);
        if (inside && row >= y && row < y + height)
            end += text_encode(character, end);
        column = character == '\n' ? 0 : column + 1;
        row += character == '\n';
    }
    return area;
}
