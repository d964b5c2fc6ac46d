#include "terminal.h"

#include <curses.h>
#include <glob.h>
#include <locale.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static _Noreturn void repaint_on_each_key(void) {
    setlocale(LC_CTYPE, "");
    initscr();
    cbreak();
    noecho();
    for (int frame = 0;; frame++) {
        for (int y = 0; y < LINES; y++)
            for (int x = 0; x < COLS; x++) {
                wchar_t dots = (wchar_t)(0x2801 + (x * 7 + y * 13 + frame) % 255);
                mvaddnwstr(y, x, &dots, 1);
            }
        refresh();
        if (getch() == ERR)
            _exit(0);
    }
}

Pty pty_start(const char *const *arguments) {
    Pty pty = {0};
    fflush(stdout);
    pty.child = forkpty(&pty.terminal, NULL, NULL,
                        &(struct winsize){.ws_row = PTY_ROWS, .ws_col = PTY_COLUMNS});
    if (pty.child != 0)
        return pty;
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    /* Nothing can be kept there, so the user's own unsaved work is safe. */
    setenv("XDG_STATE_HOME", "/dev/null", 1);
    if (!arguments)
        repaint_on_each_key();
    execv(arguments[0], (char *const *)arguments);
    _exit(127);
}

void pty_stop(Pty *pty) {
    kill(pty->child, SIGKILL);
    waitpid(pty->child, NULL, 0);
    close(pty->terminal);
}

Echo pty_send(const Pty *pty, const char *keys, int quiet) {
    Echo echo = {MISSING, MISSING};
    char bytes[1 << 16];
    double start = clock_seconds();
    if (write(pty->terminal, keys, strlen(keys)) < 0)
        return echo;
    while (poll(&(struct pollfd){pty->terminal, POLLIN, 0}, 1, isnan(echo.first) ? 2000 : quiet) >
               0 &&
           read(pty->terminal, bytes, sizeof bytes) > 0) {
        echo.last = 1000 * (clock_seconds() - start);
        echo.first = fmin(echo.first, echo.last);
    }
    return echo;
}

double pty_status(const Pty *pty, const char *name, bool all_threads) {
    char text[256];
    glob_t found;
    double sum = 0;
    snprintf(text, sizeof text, all_threads ? "/proc/%d/task/*/status" : "/proc/%d/status",
             (int)pty->child);
    if (glob(text, 0, NULL, &found) != 0)
        return MISSING;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *status = fopen(found.gl_pathv[i], "r");
        while (status && fgets(text, sizeof text, status))
            sum +=
                strncmp(text, name, strlen(name)) == 0 ? strtod(text + strlen(name) + 1, NULL) : 0;
        if (status)
            fclose(status);
    }
    globfree(&found);
    return sum;
}
