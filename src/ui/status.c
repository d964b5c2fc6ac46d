/* The lines under the panels: a prompt, a message, warnings, the lesson and the bands' origin. */
#include "panels.h"
#include "widgets.h"

#include "popdial/app/reload.h"
#include "popdial/report/describe.h"
#include "popdial/report/doubts.h"
#include "popdial/report/fan.h"

enum { MOST_STATUS_LINES = 4, LEAST_PANEL_ROWS = 8 };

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
    if (tab->view == VIEW_MODELS)
        return "Lower AICc is better. Backtest: the last figure, from two thirds of the data.";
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

static const Answer *current(const Frame *frame, Topic topic) {
    const Answer *answer = explorer_answer(frame->explorer, topic);
    return answer && answer->good && worker_is_current(frame->explorer->worker, topic) ? answer
                                                                                       : NULL;
}

static void add_warning(Notes *notes, Arena *arena, const char *warning) {
    if (warning)
        notes_add(notes, arena, warning);
}

/* Among the compared models, it is the picked one's warning that matters. */
static const Run *run_in_view(const Frame *frame) {
    const Tab *tab = frame->explorer->tab;
    const Answer *answer = current(frame, tab->view == VIEW_MODELS ? TOPIC_MODELS : TOPIC_RUN);
    if (answer && tab->view == VIEW_MODELS)
        return &answer->ranking.models[tab->ranked % answer->ranking.count].run;
    return answer ? &answer->run : NULL;
}

static const char *warnings(const Frame *frame) {
    const Explorer *explorer = frame->explorer;
    const Source *source = reload_source(explorer);
    if (source && source->fault.kind != ERROR_NONE)
        return arena_format(frame->arena, "%s (showing the last good version)",
                            source->fault.message);
    const Run *run = run_in_view(frame);
    const Answer *sweep = current(frame, TOPIC_SWEEP);
    const Answer *sobol = current(frame, TOPIC_SOBOL);
    Notes all = {0};
    add_warning(&all, frame->arena, sweep ? sweep->sweep.plot.warning : NULL);
    add_warning(&all, frame->arena, sobol ? sobol->table.warning : NULL);

    add_warning(&all, frame->arena, run ? doubts_with_warnings(frame->arena, run) : NULL);
    if (all.count == 0)
        return "";
    bool own_doing =
        run && !run->complete && !explorer->lesson && history_earlier(&explorer->tab->history, 1);
    return arena_format(frame->arena, "Warning: %s.%s", notes_join(&all, frame->arena, "; "),
                        own_doing ? " u undoes your last change." : "");
}

int bar_status(const Frame *frame, int bottom) {
    const Explorer *explorer = frame->explorer;
    const Dialog *dialog = &explorer->dialog;
    const Error *message = &explorer->message;
    int most = larger(1, smaller(MOST_STATUS_LINES, frame->screen->height - 12));
    const char *warning = warnings(frame);
    /* A warning takes all the lines that it needs but one. */
    int spare =
        most -
        smaller(
            most - 1,
            (int)widget_wrap(frame->screen, frame->arena, warning, frame->screen->width - 2).count);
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
        top = draw_lines(frame, top, message->kind == ERROR_NONE ? spare : most, message->message,
                         message->kind == ERROR_NONE ? ROLE_STRONG : ROLE_WARNING);
    } else if (!explorer->lesson && (most > 1 || !*warning)) {
        top = draw_lines(frame, top, explorer->cramped ? smaller(2, most) : 1, explanation(frame),
                         ROLE_TEXT);
    }
    top = draw_lines(frame, top, larger(0, most - (bottom - top)), warning, ROLE_WARNING);
    if (explorer->lesson)
        top = draw_lines(frame, top, larger(1, top - LEAST_PANEL_ROWS),
                         explorer_lesson_text(explorer, frame->arena), ROLE_STRONG);
    return bottom - top;
}
