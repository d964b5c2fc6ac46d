/* The lines under the panels: a prompt, a message, warnings, the lesson and the bands' origin.
 * Outside a lesson their number depends on the screen's size alone, so that no panel moves. */
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/app/shown_warnings.h"
#include "popdial/report/describe.h"

enum { MOST_STATUS_LINES = 4, LEAST_PANEL_ROWS = 8 };

static const char MORE[] = "… i: more";

typedef struct {
    const char *text;  /* empty if there is nothing to say */
    const char *brief; /* for when the text does not fit; or NULL */
    Role role;
    int rows;
    int indent; /* the columns taken by the passage before it, which ends on its row */
} Passage;

/* From the top down. */
enum { WARNING, MESSAGE, BANDS, EXPLANATION, PASSAGES };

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
    return arena_format(frame->arena, "%s: %s.%s", param_symbol(param), param->help,
                        explorer_on_first_example(frame->explorer) ? "\n" FIRST_CAVEAT
                        : tab_moved(tab, tab->dial) != tab->dial ? " ←→ shift its whole course."
                                                                 : "");
}

/* For a row that is to spare: a word on the screen that a pupil may not know. */
static const char *term_in_sight(const Frame *frame) {
    const Tab *tab = frame->explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    if (tab->view != VIEW_CHART || frame->explorer->zoom != ZOOM_NONE)
        return NULL;
    if (scenario->model->age)
        return "Dependency: the young and the old, for each person of working age.";
    return scenario->observed[tab->outcome.output]
               ? "RMSE: by how much the curve typically misses the data."
               : NULL;
}

static void draw_prompt(const Frame *frame, int y) {
    Screen *screen = frame->screen;
    const Dialog *dialog = &frame->explorer->dialog;
    int x = 2 + screen_text(screen, 1, y, 2 * screen->width / 3, dialog->title, ROLE_ACCENT);
    widget_field(screen, (Rect){x, y, screen->width - x - 1, 1}, dialog->typed, dialog->after_caret,
                 dialog->suggested);
}

static Notes wrapped(const Frame *frame, const char *text) {
    return widget_wrap(frame->screen, frame->arena, text, frame->screen->width - 2);
}

/* What is cut off is on the page that `i` opens, if `paged`. */
static void draw_passage(const Frame *frame, int top, Passage passage, bool paged) {
    Screen *screen = frame->screen;
    Notes lines = wrapped(frame, passage.text);
    bool shortened = (int)lines.count > passage.rows;
    if (shortened && passage.brief)
        lines = wrapped(frame, passage.brief);
    int count = smaller((int)lines.count, passage.rows);
    int left = 1 + passage.indent;
    int room = screen->width - 1 - left;
    for (int i = 0; i + 1 < count; i++)
        screen_text(screen, 1, top + i, room, lines.lines[i], passage.role);
    if (count == 0)
        return;
    int y = top + count - 1;
    const char *last = lines.lines[count - 1];
    bool cut = count < (int)lines.count || screen_measure(screen, last) > room;
    int hint = screen_measure(screen, MORE);
    if (count < (int)lines.count)
        last = arena_format(frame->arena, "%s %s", last, lines.lines[count]);
    int used = screen_text(screen, left, y, room, last, passage.role);
    if (paged && (cut || (shortened && used + hint <= room))) {
        int x = left + smaller(used, room - hint);
        screen_text(screen, x, y, hint, MORE, ROLE_ACCENT);
        screen_put(screen, x, y, cut ? U'…' : ' ', passage.role);
        screen_add_region(screen, (Rect){x, y, hint, 1}, REGION_KEY, 'i');
    }
}

static Passage message_passage(const Frame *frame) {
    const Explorer *explorer = frame->explorer;
    const Error *message = &explorer->message;
    const Error *problem = &explorer->dialog.problem;
    if (explorer->dialog.kind == DIALOG_PROMPT)
        return problem->kind == ERROR_NONE
                   ? (Passage){.text = explorer->dialog.body ? explorer->dialog.body : "",
                               .role = ROLE_STRONG}
                   : (Passage){.text = without_options(frame->arena, problem->message),
                               .role = ROLE_WARNING};
    if (explorer->task.doing)
        return (Passage){.text =
                             arena_format(frame->arena, "%s: %s. Esc cancels.",
                                          explorer->task.doing, frame_progress(frame, TOPIC_TASK)),
                         .role = ROLE_STRONG};
    return (Passage){.text = without_options(frame->arena, message->message),
                     .role = message->kind == ERROR_NONE ? ROLE_STRONG : ROLE_WARNING};
}

/* Lets a passage grow to `most` rows, as far as it needs them and `spare` has them. */
static void grant(const Frame *frame, Passage *passage, int most, int *spare) {
    int needed = smaller(most, (int)wrapped(frame, passage->text).count);
    int more = larger(0, smaller(*spare, needed - passage->rows));
    passage->rows += more;
    *spare -= more;
}

/* A warning is served before any remark, and the answer to a key before what always stands.
 * Returns the rows left over. */
static int share_rows(const Frame *frame, Passage *passages, int rows) {
    bool refusal = passages[MESSAGE].role == ROLE_WARNING;
    int spare = rows;
    grant(frame, &passages[MESSAGE], refusal, &spare);
    grant(frame, &passages[WARNING], 1, &spare);
    grant(frame, &passages[MESSAGE], refusal ? rows : 1, &spare);
    grant(frame, &passages[BANDS], 1, &spare);
    for (int i = 0; i < PASSAGES; i++)
        grant(frame, &passages[i], rows, &spare);
    return spare;
}

/* A warning that needs a little of a remark's only row takes it, and the remark runs on. */
static void run_on(const Frame *frame, Passage *warning, Passage *message) {
    Notes lines = wrapped(frame, warning->brief);
    if (message->rows != 1 || message->role == ROLE_WARNING || warning->rows == 0 ||
        (int)lines.count != warning->rows + 1)
        return;
    int taken = screen_measure(frame->screen, lines.lines[warning->rows]) + 1;
    if (taken > frame->screen->width / 2)
        return;
    message->indent = taken;
    warning->text = warning->brief;
    warning->rows++;
}

static void draw_passages(const Frame *frame, int y, Passage *passages) {
    run_on(frame, &passages[WARNING], &passages[MESSAGE]);
    for (int i = 0; i < PASSAGES; i++) {
        y -= passages[i].indent > 0;
        draw_passage(frame, y, passages[i], frame->explorer->dialog.kind == DIALOG_NONE);
        y += passages[i].rows;
    }
}

static int reserved_rows(const Screen *screen) {
    if (screen->height < 14)
        return 1;
    if (screen->height >= 44)
        return MOST_STATUS_LINES;
    return screen->height >= 28 || (screen->width < 60 && screen->height >= 18) ? 3 : 2;
}

/* A refusal is not cut to fit, and a remark pushes out neither a warning's advice nor the bands'
 * origin. Until the next key, these lie over the foot of the panels if they must. */
static int pressing_rows(const Frame *frame, const Passage *passages, int rows) {
    Notes brief = wrapped(frame, passages[WARNING].brief);
    bool needs_two = brief.count > 2 ||
                     (brief.count == 2 &&
                      screen_measure(frame->screen, brief.lines[1]) >= frame->screen->width / 2);
    int warning = needs_two ? 2 : *passages[WARNING].text != '\0';
    int message = (int)wrapped(frame, passages[MESSAGE].text).count;
    if (passages[MESSAGE].role == ROLE_WARNING)
        return smaller(MOST_STATUS_LINES, warning + message);
    return rows > 1 && message > 0 ? warning + 1 + (*passages[BANDS].text != '\0') : 0;
}

typedef struct {
    Passage passages[PASSAGES];
    Passage lesson;
    bool asking;
    int rows;    /* of the passages and the prompt */
    int reserve; /* that the panels leave free */
} Status;

static Status plan_status(const Frame *frame, int bottom) {
    const Explorer *explorer = frame->explorer;
    bool trouble = false;
    const char *bands = shown_band_note(explorer, frame->arena, &trouble);
    ShownWarnings warnings = shown_warnings(explorer, frame->arena);
    Status status = {.asking = explorer->dialog.kind == DIALOG_PROMPT};
    Passage *passages = status.passages;
    passages[WARNING] =
        (Passage){.text = warnings.whole, .brief = warnings.brief, .role = ROLE_WARNING};
    passages[MESSAGE] = message_passage(frame);
    passages[BANDS] = (Passage){.text = bands, .role = trouble ? ROLE_WARNING : ROLE_TEXT};
    bool quiet = !explorer->lesson && !status.asking && !*passages[MESSAGE].text;
    passages[EXPLANATION].text = quiet ? explanation(frame) : "";
    status.reserve = explorer->lesson
                         ? larger(1, smaller(MOST_STATUS_LINES, frame->screen->height - 12))
                         : reserved_rows(frame->screen);
    status.rows =
        larger(status.reserve, status.asking + pressing_rows(frame, passages, status.reserve));
    int spare = share_rows(frame, passages, status.rows - status.asking);
    const char *term = quiet && spare > 0 ? term_in_sight(frame) : NULL;
    if (term && wrapped(frame, term).count == 1) {
        passages[EXPLANATION].text =
            arena_format(frame->arena, "%s\n%s", passages[EXPLANATION].text, term);
        passages[EXPLANATION].rows++;
    }
    if (explorer->lesson) {
        status.rows -= spare;
        status.lesson =
            (Passage){.text = explorer_lesson_text(explorer, frame->arena), .role = ROLE_STRONG};
        int room = larger(1, bottom - status.rows - LEAST_PANEL_ROWS);
        grant(frame, &status.lesson, room, &room);
        status.reserve = status.rows + status.lesson.rows;
    }
    return status;
}

int bar_status_height(const Frame *frame, int bottom) {
    return frame->explorer->lesson ? plan_status(frame, bottom).reserve
                                   : reserved_rows(frame->screen);
}

void bar_status(const Frame *frame, int bottom) {
    Status status = plan_status(frame, bottom);
    int top = bottom - status.rows;
    screen_fill(frame->screen, (Rect){0, top, frame->screen->width, status.rows}, ' ', ROLE_TEXT);
    draw_passages(frame, top, status.passages);
    if (status.asking)
        draw_prompt(frame, bottom - 1);
    if (status.lesson.text)
        draw_passage(frame, top - status.lesson.rows, status.lesson, false);
}
