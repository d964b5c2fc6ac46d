#include "popdial/ui/terminal.h"

#include "clipping.h"
#include "display.h"
#include "editor.h"
#include "guard.h"
#include "signals.h"

#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"
#include "popdial/app/keys.h"
#include "popdial/app/resume.h"
#include "popdial/ui/layout.h"
#include "popdial/ui/mouse.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* How long a lone Escape, and the rest of a sequence that has begun, are waited for. */
static const double ESCAPE_WAIT = 0.025;
static const double SEQUENCE_WAIT = 0.5;
/* A paste whose closing bracket was lost must not swallow the keyboard for good. */
static const double PASTE_WAIT = 5;
/* Answers that come within this are waited for, so a key gives one repaint and no flicker. After
 * slower ones, the repaint comes at once and shows progress. */
static const double PATIENCE = 0.012;
static const double PROGRESS_INTERVAL = 0.1;

enum { MOST_WAITING = 256 };

typedef struct {
    Explorer *explorer;
    Display *display;
    Screen screen;
    Signals signals;
    Guard guard;
    Mouse mouse;
    Clipping clipping;
    unsigned char input[4096];
    size_t input_count;
    Event waiting[MOST_WAITING]; /* typed while a file is being read */
    size_t waiting_count;
    double input_due; /* when unfinished input is taken as it is */
    double paint_due;
    double busy_since; /* MISSING while the worker has nothing to do */
    bool slow;
} Loop;

static void act_on(Loop *loop, const Event *event) {
    if (event->kind == EVENT_KEY && event->key == CONTROL('l'))
        display_measure(loop->display, &loop->screen);
    else if (event->kind == EVENT_KEY)
        actions_key(loop->explorer, event->key);
    else if (event->kind != EVENT_NONE)
        mouse_take(&loop->mouse, &loop->screen, loop->explorer, event);
}

static void take_event(Loop *loop, const Event *event) {
    if (!loop->explorer->loading.name) {
        act_on(loop, event);
    } else if (event->kind == EVENT_KEY && event->key == PRESS_ESCAPE) {
        loop->waiting_count = 0;
        act_on(loop, event);
    } else if (event->kind == EVENT_KEY && loop->waiting_count < MOST_WAITING) {
        loop->waiting[loop->waiting_count++] = *event;
    }
}

/* Updates, and gives the explorer the keys that were waiting for a file. */
static void catch_up(Loop *loop) {
    Explorer *explorer = loop->explorer;
    size_t done = 0;
    explorer_update(explorer, clock_seconds());
    while (done < loop->waiting_count && !explorer->loading.name && !explorer->quitting)
        act_on(loop, &loop->waiting[done++]);
    loop->waiting_count -= done;
    memmove(loop->waiting, loop->waiting + done, loop->waiting_count * sizeof(Event));
    if (done > 0)
        explorer_update(explorer, clock_seconds());
}

static void finish_paste(Loop *loop) {
    if (loop->clipping.too_long)
        SAY(loop->explorer, "That is too much to paste; save it as a file, and open that.");
    else
        actions_paste(loop->explorer, loop->clipping.text);
    free(loop->clipping.text);
    loop->clipping = (Clipping){0};
}

/* Takes one event or one piece of pasted text, and returns how many bytes that was. */
static size_t decode_next(Loop *loop, const unsigned char *bytes, size_t count, bool final) {
    if (loop->clipping.open) {
        size_t taken = clipping_take(&loop->clipping, bytes, count);
        if (!loop->clipping.open || final)
            finish_paste(loop);
        return taken;
    }
    Event event;
    size_t taken = decode_event(bytes, count, final, &event);
    loop->clipping.open = event.kind == EVENT_PASTE;
    if (!loop->clipping.open)
        take_event(loop, &event);
    return taken;
}

static void decode_input(Loop *loop, bool final) {
    size_t done = 0;
    for (size_t taken = 1; taken > 0 && !loop->explorer->quitting; done += taken)
        taken = decode_next(loop, loop->input + done, loop->input_count - done, final);
    loop->input_count -= done;
    memmove(loop->input, loop->input + done, loop->input_count);
    double wait = loop->clipping.open      ? PASTE_WAIT
                  : loop->input_count == 0 ? UNBOUNDED
                  : loop->input_count == 1 ? ESCAPE_WAIT
                                           : SEQUENCE_WAIT;
    loop->input_due = clock_seconds() + wait;
}

static void read_input(Loop *loop) {
    ssize_t got =
        read(STDIN_FILENO, loop->input + loop->input_count, sizeof loop->input - loop->input_count);
    if (got > 0) {
        loop->input_count += (size_t)got;
        decode_input(loop, false);
        if (loop->input_count == sizeof loop->input)
            decode_input(loop, true);
    } else if (got == 0 || (errno != EINTR && errno != EAGAIN)) {
        loop->explorer->quitting = true;
    }
}

static void take_signals(Loop *loop) {
    for (int number = 0; (number = signals_next(&loop->signals)) != 0;) {
        if (number == SIGTSTP) {
            display_leave(loop->display);
            signals_suspend();
        }
        if (number == SIGTSTP || number == SIGCONT)
            display_return(loop->display);
        if (number == SIGTSTP || number == SIGCONT || number == SIGWINCH)
            display_measure(loop->display, &loop->screen);
        else
            loop->explorer->quitting = true;
    }
}

/* Keys such as Ctrl-C in the editor send their signals here too, and are not meant for the
 * explorer. */
static void edit_when_asked(Loop *loop) {
    Explorer *explorer = loop->explorer;
    if (!explorer->to_edit)
        return;
    explorer_keep(explorer, &(Error){0});
    display_leave(loop->display);
    editor_run(explorer->to_edit, &explorer->message);
    explorer->to_edit = NULL;
    for (int number = 0; (number = signals_next(&loop->signals)) != 0;)
        explorer->quitting |= number == SIGTERM || number == SIGHUP;
    display_return(loop->display);
    display_measure(loop->display, &loop->screen);
}

/* Sleeps until something happens. While idle there is no timer. */
static void wait_for_events(Loop *loop) {
    struct pollfd sources[] = {{STDIN_FILENO, POLLIN, 0},
                               {loop->signals.pipe[0], POLLIN, 0},
                               {worker_signal(loop->explorer->worker), POLLIN, 0},
                               {worker_signal(loop->explorer->reader), POLLIN, 0},
                               {loop->explorer->watch.signal, POLLIN, 0}};
    double due = fmin(fmin(loop->input_due, loop->paint_due), explorer_next_update(loop->explorer));
    int wait = isinf(due) ? -1 : (int)ceil(1000 * fmax(0, due - clock_seconds()));
    poll(sources, COUNT_OF(sources), wait);
    loop->explorer->now = clock_seconds();
    if (sources[1].revents)
        take_signals(loop);
    if (sources[0].revents)
        read_input(loop);
    else if (clock_seconds() >= loop->input_due)
        decode_input(loop, true);
}

static void paint_when_due(Loop *loop, double now) {
    bool reading = worker_is_busy(loop->explorer->reader);
    bool busy = reading || worker_is_behind(loop->explorer->worker);
    if (busy && isnan(loop->busy_since)) {
        loop->busy_since = now;
        loop->paint_due = now + (loop->slow ? 0 : PATIENCE);
    }
    if (!isnan(loop->busy_since) && (!busy || now - loop->busy_since >= PATIENCE))
        loop->slow = now - loop->busy_since >= PATIENCE;
    if (!busy)
        loop->busy_since = MISSING;
    if (busy && now < loop->paint_due && !loop->slow)
        return;

    layout_draw(&loop->screen, loop->explorer);
    guard_pass(&loop->guard);
    display_show(loop->display, &loop->screen);
    guard_pass(&loop->guard);
    loop->paint_due = reading || worker_is_busy(loop->explorer->worker) ? now + PROGRESS_INTERVAL
                                                                        : loop->screen.stale_at;
}

bool terminal_run(Explorer *explorer, Glyphs glyphs, Error *error) {
    Loop loop = {.explorer = explorer,
                 .screen = {.glyphs = glyphs},
                 .input_due = UNBOUNDED,
                 .busy_since = MISSING};
    if (!signals_start(&loop.signals))
        return GIVE_UP(error, "cannot watch for signals: %s", strerror(errno));
    Stage stage = {explorer, &loop.screen};
    layout_attach(&stage);
    explorer_update(explorer, clock_seconds());
    loop.display = display_open(error);
    if (loop.display) {
        guard_start(&loop.guard, explorer, &loop.signals);
        display_measure(loop.display, &loop.screen);
        for (catch_up(&loop); !explorer->quitting; catch_up(&loop)) {
            paint_when_due(&loop, clock_seconds());
            wait_for_events(&loop);
            edit_when_asked(&loop);
        }
        guard_pass(&loop.guard);
        display_close(loop.display);
        guard_stop(&loop.guard);
    }
    explorer->screen = NULL;
    free(loop.clipping.text);
    screen_free(&loop.screen);
    signals_stop(&loop.signals);
    return loop.display != NULL;
}
