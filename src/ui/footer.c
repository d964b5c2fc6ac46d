/* The bottom line: as many of the keys that work now as fit. */
#include "panels.h"
#include "widgets.h"

#include "popdial/app/actions.h"

#include <string.h>

enum { LOWEST_RANK = 9 };

/* An action may have a second entry, which brings its hint forward where it matters most. */
static bool is_taken(const bool *taken, const char *hint) {
    for (size_t i = 0; i < ACTION_COUNT; i++)
        if (taken[i] && strcmp(ACTIONS[i].hint, hint) == 0)
            return true;
    return false;
}

/* Takes the hints rank by rank while they fit, and keeps them in the table's order. */
static const char *footer_hints(const Frame *frame, int room) {
    bool *taken = arena_new(frame->arena, ACTION_COUNT, sizeof *taken);
    room += 2;
    for (int rank = 0; rank <= LOWEST_RANK; rank++) {
        for (size_t i = 0; i < ACTION_COUNT; i++) {
            const Action *action = &ACTIONS[i];
            if (!action->hint || action->rank != rank || is_taken(taken, action->hint) ||
                !action_works(action, frame->explorer))
                continue;
            int width = screen_measure(frame->screen, action->hint) + 2;
            taken[i] = width <= room;
            room -= taken[i] ? width : 0;
        }
    }
    Notes hints = {0};
    for (size_t i = 0; i < ACTION_COUNT; i++)
        if (taken[i])
            notes_add(&hints, frame->arena, ACTIONS[i].hint);
    return notes_join(&hints, frame->arena, "  ");
}

static const char *zoom_hint(const Frame *frame) {
    const Explorer *explorer = frame->explorer;
    const char *next[ZOOM_COUNT] = {[ZOOM_CHART] =
                                        frame_has_pyramid(frame) ? "pyramid" : "next panel",
                                    [ZOOM_SIDE] = "sensitivity",
                                    [ZOOM_SENSITIVITY] = "sliders",
                                    [ZOOM_SLIDERS] = explorer->cramped ? "chart" : "all panels"};
    return arena_format(frame->arena, "z %s  %s",
                        next[explorer->zoom == ZOOM_NONE ? ZOOM_CHART : explorer->zoom],
                        explorer->cramped || explorer->lesson ? "" : "Esc back  ");
}

void bar_footer(const Frame *frame, int y) {
    const Explorer *explorer = frame->explorer;
    int room = frame->screen->width - 2;
    int used = 0;
    if (explorer->loading.name) {
        const char *doing = worker_doing(explorer->reader);
        int percent = (int)(100 * worker_progress(explorer->reader, TOPIC_OPEN));
        screen_text(frame->screen, 1, y, room,
                    arena_format(frame->arena, "Esc cancels: %s %s, %d%%",
                                 doing ? doing : "reading", file_name(explorer->loading.name),
                                 percent),
                    ROLE_STRONG);
        return;
    }
    if (explorer->dialog.kind != DIALOG_NONE) {
        widget_hints(frame->screen, 1, y, room, explorer->dialog.hint);
        return;
    }
    if (explorer->cramped || explorer->zoom != ZOOM_NONE)
        used = widget_hints(frame->screen, 1, y, room, zoom_hint(frame));
    widget_hints(frame->screen, 1 + used, y, room - used, footer_hints(frame, room - used));
}
