/* The bottom line: as many of the keys that work now as fit. */
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/app/actions.h"

enum { LIKELY_RANK = 1, LOWEST_RANK = 9 };

static int rank_of(const Action *action, const Explorer *explorer) {
    return action->is_likely && action->is_likely(explorer) ? LIKELY_RANK : action->rank;
}

static const char *hint_of(const Action *action, const Explorer *explorer) {
    return action->first_hint && action->is_likely(explorer) ? action->first_hint : action->hint;
}

/* Takes the hints rank by rank while they fit, and keeps them in the table's order. */
static const char *footer_hints(const Frame *frame, int room) {
    bool *taken = arena_new(frame->arena, ACTION_COUNT, sizeof *taken);
    room += 2;
    for (int rank = 0; rank <= LOWEST_RANK; rank++) {
        for (size_t i = 0; i < ACTION_COUNT; i++) {
            const Action *action = &ACTIONS[i];
            if (!action->hint || rank_of(action, frame->explorer) != rank ||
                !action_works(action, frame->explorer))
                continue;
            int width = screen_measure(frame->screen, hint_of(action, frame->explorer)) + 2;
            taken[i] = width <= room;
            room -= taken[i] ? width : 0;
        }
    }
    Notes hints = {0};
    for (size_t i = 0; i < ACTION_COUNT; i++)
        if (taken[i])
            notes_add(&hints, frame->arena, hint_of(&ACTIONS[i], frame->explorer));
    return notes_join(&hints, frame->arena, "  ");
}

static const char *zoom_hint(const Frame *frame) {
    const Explorer *explorer = frame->explorer;
    ViewParts parts = view_parts(explorer->tab);
    const char *next[ZOOM_COUNT] = {
        [ZOOM_CHART] =
            frame_has_pyramid(frame) && parts.second == NO_VIEW ? "pyramid" : "next panel",
        [ZOOM_SIDE] = parts.table == NO_VIEW ? "sensitivity" : view_name(parts.table),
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
