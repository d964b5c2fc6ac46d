/* The lines above and below the panels: tabs, status and footer. */
#include "panels.h"

#include "popdial/analysis/describe.h"
#include "popdial/app/actions.h"

enum { LOWEST_RANK = 9, MOST_STATUS_LINES = 4, LEAST_PANEL_ROWS = 8 };

const char *frame_progress(const Frame *frame, Topic topic) {
    Worker *worker = frame->explorer->worker;
    if (!worker_is_waiting(worker, topic) &&
        !(topic == TOPIC_SENSITIVITY && worker_is_waiting(worker, TOPIC_LESSON)))
        return NULL;
    return arena_format(frame->arena, "solving %d%%", (int)(100 * worker_progress(worker, topic)));
}

static const char *tab_label(const Frame *frame, int index, bool named) {
    const Tab *tab = &frame->explorer->tabs[index];
    bool open = tab == frame->explorer->tab;
    const char *name = named || open ? arena_format(frame->arena, " %s", tab->model->tab) : "";
    return arena_format(frame->arena, open ? "[%d%s]" : " %d%s ", index + 1, name);
}

static void draw_lesson_title(const Frame *frame, int y) {
    Screen *screen = frame->screen;
    const Explorer *explorer = frame->explorer;
    const char *place = arena_format(frame->arena, " step %d of %d ", explorer->lesson_step + 1,
                                     explorer->lesson->count);
    screen_fill(screen, (Rect){0, y, screen->width, 1}, ' ', ROLE_SELECTED);
    int used = screen_text_right(screen, screen->width, y, screen->width, place, ROLE_SELECTED);
    screen_text(screen, 1, y, screen->width - used - 1, explorer->lesson->title, ROLE_SELECTED);
}

void bar_tabs(const Frame *frame, int y) {
    Screen *screen = frame->screen;
    const Explorer *explorer = frame->explorer;
    if (explorer->lesson) {
        draw_lesson_title(frame, y);
        return;
    }
    int width = 0;
    for (int i = 0; i < explorer->tab_count; i++)
        width += screen_measure(screen, tab_label(frame, i, true)) - 1;
    bool named = width < screen->width;
    bool tight = named && width + explorer->tab_count > screen->width;
    int x = 0;
    for (int i = 0; i < explorer->tab_count; i++) {
        bool open = &explorer->tabs[i] == explorer->tab;
        const char *label = tab_label(frame, i, named);
        int skipped = tight && !open && i > 0;
        x -= tight && open && i > 0;
        int used = screen_text(screen, x, y, screen->width - x, label + skipped,
                               open ? ROLE_SELECTED : ROLE_TEXT);
        screen_add_region(screen, (Rect){x, y, used, 1}, REGION_KEY, '1' + i);
        x += used;
    }
}

/* Takes the hints rank by rank while they fit, and keeps them in the table's order. */
static const char *footer_hints(const Frame *frame, int room) {
    bool *taken = arena_new(frame->arena, ACTION_COUNT, sizeof *taken);
    room += 2;
    for (int rank = 0; rank <= LOWEST_RANK; rank++) {
        for (size_t i = 0; i < ACTION_COUNT; i++) {
            const Action *action = &ACTIONS[i];
            if (!action->hint || action->rank != rank || !action_works(action, frame->explorer))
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
    if (explorer->dialog.kind != DIALOG_NONE) {
        widget_hints(frame->screen, 1, y, room, explorer->dialog.hint);
        return;
    }
    if (explorer->cramped || explorer->zoom != ZOOM_NONE)
        used = widget_hints(frame->screen, 1, y, room, zoom_hint(frame));
    widget_hints(frame->screen, 1 + used, y, room - used, footer_hints(frame, room - used));
}

int bar_bands(const Frame *frame, int y) {
    const Explorer *explorer = frame->explorer;
    if (!explorer->bands)
        return 0;
    const Answer *answer = explorer_answer(explorer, TOPIC_BANDS);
    const Bands *bands = explorer_bands(explorer);
    const char *text = "Bands: solving";
    bool trouble = bands ? bands->failed > 0 : answer && !answer->good;
    if (bands)
        text = arena_format(frame->arena, "%s: %s.",
                            bands->runs < bands->wanted ? "Bands, solving" : "Bands",
                            bands_account(frame->arena, bands));
    else if (trouble)
        text = arena_format(frame->arena, "No bands: %s.", answer->error.message);
    screen_text(frame->screen, 1, y, frame->screen->width - 1, text,
                trouble ? ROLE_WARNING : ROLE_TEXT);
    return 1;
}

static const char *explanation(const Frame *frame) {
    const Tab *tab = frame->explorer->tab;
    const Param *param = dial_param(tab_scenario(tab), tab->dial);
    int change = dial_change_at(tab_scenario(tab), tab->dial, tab->outcome.time);
    if (change != NOT_FOUND)
        return arena_format(
            frame->arena, "This slider sets the change %s.",
            describe_change(frame->arena, tab_scenario(tab), &tab_scenario(tab)->changes[change]));
    return arena_format(frame->arena, "%s: %s.", param_symbol(param), param->help);
}

static void draw_prompt(const Frame *frame, int y) {
    Screen *screen = frame->screen;
    const Dialog *dialog = &frame->explorer->dialog;
    int x = 2 + screen_text(screen, 1, y, 2 * screen->width / 3, dialog->title, ROLE_ACCENT);
    widget_field(screen, (Rect){x, y, screen->width - x - 1, 1}, dialog->typed, dialog->suggested);
}

/* Draws upward from `bottom`, and returns the new top. */
static int draw_lines(const Frame *frame, int bottom, int most, const char *text, Role role) {
    Screen *screen = frame->screen;
    Notes lines = widget_wrap(screen, frame->arena, text, screen->width - 2);
    int count = smaller((int)lines.count, most);
    for (int i = 0; i < count; i++) {
        bool cut = i == count - 1 && count < (int)lines.count;
        const char *line =
            cut ? arena_format(frame->arena, "%s %s", lines.lines[i], lines.lines[i + 1])
                : lines.lines[i];
        screen_text(screen, 1, bottom - count + i, screen->width - 2, line, role);
    }
    return bottom - count;
}

static const char *warnings(const Frame *frame) {
    const Error *fault = &frame->explorer->source.fault;
    if (fault->kind != ERROR_NONE && explorer_shows_source(frame->explorer))
        return arena_format(frame->arena, "%s (showing the last good version)", fault->message);
    const Answer *answer = explorer_answer(frame->explorer, TOPIC_RUN);
    if (!answer || answer->run.warnings.count == 0 ||
        !worker_is_current(frame->explorer->worker, TOPIC_RUN))
        return "";
    bool own_doing = !answer->run.complete && !frame->explorer->lesson &&
                     history_earlier(&frame->explorer->tab->history, 1);
    return arena_format(frame->arena, "Warning: %s.%s",
                        notes_join(&answer->run.warnings, frame->arena, "; "),
                        own_doing ? " u undoes your last change." : "");
}

int bar_status(const Frame *frame, int bottom) {
    const Explorer *explorer = frame->explorer;
    const Dialog *dialog = &explorer->dialog;
    const Error *message = &explorer->message;
    int most = larger(1, smaller(MOST_STATUS_LINES, frame->screen->height - 12));
    int top = bottom;
    if (dialog->kind == DIALOG_PROMPT) {
        draw_prompt(frame, --top);
        if (dialog->problem.kind != ERROR_NONE)
            top = draw_lines(frame, top, most, dialog->problem.message, ROLE_WARNING);
    } else if (explorer->task.doing) {
        top = draw_lines(frame, top, 1,
                         arena_format(frame->arena, "%s: %s. Esc cancels.", explorer->task.doing,
                                      frame_progress(frame, TOPIC_TASK)),
                         ROLE_STRONG);
    } else if (*message->message) {
        top = draw_lines(frame, top, most, message->message,
                         message->kind == ERROR_NONE ? ROLE_STRONG : ROLE_WARNING);
    } else if (!explorer->lesson && (most > 1 || !*warnings(frame))) {
        top = draw_lines(frame, top, explorer->cramped ? smaller(2, most) : 1, explanation(frame),
                         ROLE_TEXT);
    }
    top = draw_lines(frame, top, larger(0, most - (bottom - top)), warnings(frame), ROLE_WARNING);
    if (explorer->lesson)
        top = draw_lines(frame, top, larger(1, top - LEAST_PANEL_ROWS),
                         explorer_lesson_text(explorer, frame->arena), ROLE_STRONG);
    return bottom - top;
}
