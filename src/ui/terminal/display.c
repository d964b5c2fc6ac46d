#include "display.h"

#include "signals.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

enum { OWN_COLOUR = -1, LARGEST_SIDE = 1000 };

struct Display {
    SCREEN *curses;
    attr_t attributes[ROLE_COUNT];
    short pairs[ROLE_COUNT];
    Screen shown;
};

/* The rich colours are of middling lightness, so they read on black and on white alike. The basic
 * ones avoid yellow and white for the same reason. */
static const struct {
    short rich, basic;
    attr_t coloured, plain;
} PALETTE[ROLE_COUNT] = {
    [ROLE_TEXT] = {OWN_COLOUR, OWN_COLOUR, A_NORMAL, A_NORMAL},
    [ROLE_STRONG] = {OWN_COLOUR, OWN_COLOUR, A_BOLD, A_BOLD},
    [ROLE_MUTED] = {244, OWN_COLOUR, A_NORMAL, A_DIM},
    [ROLE_ACCENT] = {32, COLOR_CYAN, A_BOLD, A_BOLD},
    [ROLE_SELECTED] = {OWN_COLOUR, OWN_COLOUR, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [ROLE_WARNING] = {196, COLOR_RED, A_BOLD, A_BOLD},
    [ROLE_CURVE] = {33, COLOR_CYAN, A_BOLD, A_BOLD},
    [ROLE_DATA] = {166, COLOR_RED, A_BOLD, A_BOLD},
    [ROLE_GUIDE] = {29, COLOR_GREEN, A_BOLD, A_NORMAL},
    [ROLE_BAND] = {67, COLOR_BLUE, A_NORMAL, A_NORMAL},
    [ROLE_MALE] = {32, COLOR_CYAN, A_NORMAL, A_NORMAL},
    [ROLE_FEMALE] = {168, COLOR_MAGENTA, A_NORMAL, A_NORMAL},
    [ROLE_ON_MALE] = {32, COLOR_CYAN, A_REVERSE, A_REVERSE},
    [ROLE_ON_FEMALE] = {168, COLOR_MAGENTA, A_REVERSE, A_REVERSE},
    [ROLE_SERIES] = {163, COLOR_MAGENTA, A_BOLD, A_NORMAL},
    {34, COLOR_GREEN, A_BOLD, A_NORMAL},
    {208, COLOR_RED, A_BOLD, A_NORMAL},
    {160, COLOR_BLUE, A_BOLD, A_NORMAL},
    {100, COLOR_CYAN, A_BOLD, A_NORMAL},
    {38, OWN_COLOUR, A_BOLD, A_NORMAL},
    {93, COLOR_MAGENTA, A_BOLD, A_NORMAL},
};

static void choose_colours(Display *display) {
    const char *refusal = getenv("NO_COLOR");
    bool colour =
        !(refusal && *refusal) && has_colors() && start_color() == OK && use_default_colors() == OK;
    bool rich = colour && COLORS >= 256 && COLORS < 1 << 24;
    for (int role = 0; role < ROLE_COUNT; role++) {
        short ink = (short)(!colour ? OWN_COLOUR : rich ? PALETTE[role].rich : PALETTE[role].basic);
        display->attributes[role] =
            ink == OWN_COLOUR ? PALETTE[role].plain : PALETTE[role].coloured;
        if (ink != OWN_COLOUR && init_pair((short)(role + 1), ink, OWN_COLOUR) == OK)
            display->pairs[role] = (short)(role + 1);
    }
}

/* Ctrl-S would otherwise freeze the picture, which looks like a crash. Output needs no processing,
 * which would hand it to the terminal in many small pieces. */
static void stop_processing(void) {
    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        modes.c_oflag &= ~(tcflag_t)OPOST;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }
    def_prog_mode();
}

#define STOP_REPORTS "\033[?2004l\033[?1006l\033[?1002l"

/* Curses never asks for motion reports, so the modes are set here: drags, in the SGR form that has
 * no limit on the column, and brackets around pasted text. */
static void ask_for_reports(bool wanted) {
    if (tigetstr("kmous")) {
        fputs(wanted ? "\033[?1002h\033[?1006h\033[?2004h" : STOP_REPORTS, stdout);
        fflush(stdout);
    }
}

static void arm_rescue(void) {
    static const char *const steps[] = {"sgr0", "cnorm", "rmcup"};
    char leaving[256];
    size_t length =
        (size_t)snprintf(leaving, sizeof leaving, "%s", tigetstr("kmous") ? STOP_REPORTS : "");
    for (size_t i = 0; i < COUNT_OF(steps) && length < sizeof leaving; i++) {
        const char *step = tigetstr(steps[i]);
        /* Only curses can turn $<2> into a delay. */
        if (step)
            length += (size_t)snprintf(leaving + length, sizeof leaving - length, "%.*s",
                                       (int)strcspn(step, "$"), step);
    }
    rescue_arm(leaving);
}

Display *display_open(Error *error) {
    /* Exported, these would freeze the size. */
    unsetenv("LINES");
    unsetenv("COLUMNS");
    const char *term = getenv("TERM");
    rescue_note_modes();
    SCREEN *curses = newterm(NULL, stdout, stdin);
    if (!curses || !tigetstr("cup")) {
        if (curses) {
            endwin();
            delscreen(curses);
        }
        error_set(error, ERROR_INPUT,
                  "cannot draw on a terminal of type '%s'; try TERM=xterm-256color, "
                  "or use popdial run",
                  term ? term : "");
        return NULL;
    }
    arm_rescue();
    Display *display = heap_new(1, sizeof *display);
    display->curses = curses;
    cbreak();
    noecho();
    nonl();
    stop_processing();
    typeahead(-1);
    curs_set(0);
    leaveok(stdscr, TRUE);
    idcok(stdscr, FALSE);
    choose_colours(display);
    ask_for_reports(true);
    return display;
}

void display_leave(UNUSED Display *display) {
    ask_for_reports(false);
    endwin();
}

void display_return(UNUSED Display *display) {
    reset_prog_mode();
    ask_for_reports(true);
    clearok(curscr, TRUE);
    refresh();
}

void display_close(Display *display) {
    display_leave(display);
    rescue_arm(NULL);
    delscreen(display->curses);
    screen_free(&display->shown);
    free(display);
}

void display_measure(Display *display, Screen *screen) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0)
        resize_term(smaller(size.ws_row, LARGEST_SIDE), smaller(size.ws_col, LARGEST_SIDE));
    screen_resize(screen, COLS, LINES);
    screen_resize(&display->shown, COLS, LINES);
    clear();
}

/* Changes of colour are most of a repaint. A few blanks that follow a line's dots show none, so
 * they keep the line's. */
static Role role_at(const Display *display, const Tile *row, int x) {
    enum { MOST_BLANKS = 3, FIRST_DOTS = 0x2800, LAST_DOTS = 0x28FF };
    int at = x;
    while (at > 0 && x - at < MOST_BLANKS && row[at].character == ' ' && row[at].role == ROLE_TEXT)
        at--;
    bool dots = row[at].character >= FIRST_DOTS && row[at].character <= LAST_DOTS;
    return dots && !(display->attributes[row[at].role] & A_REVERSE) ? row[at].role : row[x].role;
}

static void set_cell(const Display *display, const Tile *tile, Role role, cchar_t *cell) {
    wchar_t characters[MOST_MARKS + 2] = {(wchar_t)tile->character};
    for (int i = 0; i < MOST_MARKS; i++)
        characters[i + 1] = (wchar_t)tile->marks[i];
    setcchar(cell, characters, display->attributes[role], display->pairs[role], NULL);
}

static void show_row(const Display *display, const Tile *row, int width, int y) {
    cchar_t line[LARGEST_SIDE];
    int count = 0;
    Role last = ROLE_TEXT;
    for (int x = 0; x < width && count < LARGEST_SIDE; x++) {
        if (row[x].character == 0)
            continue;
        Role role = role_at(display, row, x);
        if (count > 0 && role == last && memcmp(&row[x], &row[x - 1], sizeof *row) == 0)
            line[count] = line[count - 1];
        else
            set_cell(display, &row[x], role, &line[count]);
        last = role;
        count++;
    }
    mvadd_wchnstr(y, 0, line, count);
}

void display_show(Display *display, const Screen *screen) {
    for (int y = 0; y < screen->height; y++) {
        const Tile *row = screen_tile(screen, 0, y);
        Tile *shown = screen_tile(&display->shown, 0, y);
        size_t bytes = (size_t)screen->width * sizeof *row;
        if (memcmp(row, shown, bytes) == 0)
            continue;
        show_row(display, row, screen->width, y);
        memcpy(shown, row, bytes);
    }
    refresh();
}
