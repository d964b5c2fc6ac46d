/* The real program in a real terminal. Tests wait for what they expect, never for a time. */
#ifndef POPDIAL_TESTS_SUPPORT_TMUX_H
#define POPDIAL_TESTS_SUPPORT_TMUX_H

#include "support.h"

#define TMUX_SOCKET "tmux.socket"
/* A file of the process groups that were started, as kill takes them. */
#define TMUX_GROUPS ".groups"

/* Runs a shell command. When that ends, the screen shows "[status N]". */
void tmux_start(int width, int height, const char *command);
/* Opens the explorer at 80x24, and returns its first solved screen. */
const char *tmux_explore(const char *arguments);
Result tmux(const char *arguments);

/* Keys by tmux's names, such as "Right Down Enter"; and text, exactly as given. */
void tmux_keys(const char *keys);
void tmux_type(const char *text);
void tmux_resize(int width, int height);

const char *tmux_screen(void);
/* The screen once it shows `text`, at any moment. */
const char *tmux_glimpse(const char *text);
/* The screen once it shows `text`, nothing is being solved and the picture has settled. */
const char *tmux_wait(const char *text);
const char *tmux_wait_gone(const char *text);
/* Presses keys, then waits. */
const char *tmux_press(const char *keys, const char *text);
/* A rectangle of a screen's characters. */
const char *screen_area(const char *screen, int x, int y, int width, int height);

#endif
