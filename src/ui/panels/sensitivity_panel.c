#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/report/sensitivity_table.h"

#include <string.h>

enum { ELASTICITY_WIDTH = 6, ROOMY = 52 };

/* Where each column ends, or for the bar where it starts. */
typedef struct {
    int name_width;
    bool labels;
    int number_width;
    int low, high, elasticity;
    int bar, bar_width;
    double largest; /* the elasticity that fills the bar */
} Columns;

static bool is_off(const Cell *row) {
    return row[SENSITIVITY_VALUE].number == OFF;
}

static bool has_footnote(const Cell *row) {
    return *row[SENSITIVITY_NOTE].text && !is_off(row);
}

static const char *row_name(const Frame *frame, const Answer *answer, const Cell *row, bool label) {
    return arena_format(
        frame->arena, "%s%s",
        sensitivity_row_name(frame->arena, answer->question.scenario.model, row, label),
        has_footnote(row) ? "*" : "");
}

static Digits result_text(double value) {
    return isnan(value) ? (Digits){"fails"} : number_brief(value);
}

static Columns plan_columns(const Frame *frame, Rect rect, const Answer *answer) {
    Columns columns = {.labels = rect.width >= ROOMY, .number_width = 6};
    for (size_t i = 0; i < answer->table.row_count; i++) {
        const Cell *row = table_row(&answer->table, i);

        for (int k = SENSITIVITY_LOW; k <= SENSITIVITY_HIGH; k++)
            columns.number_width =
                larger(columns.number_width,
                       screen_measure(frame->screen, result_text(row[k].number).text));
        columns.largest = fmax(columns.largest, fabs(row[SENSITIVITY_ELASTICITY].number));
    }
    int visible = smaller((int)answer->table.row_count, rect.height - 1);
    for (int i = 0; i < visible; i++) {
        const Cell *row = frame_ranked_row(frame, &answer->table, i, visible);
        columns.name_width =
            larger(columns.name_width,
                   screen_measure(frame->screen, row_name(frame, answer, row, columns.labels)));
    }
    int gap = columns.labels ? 2 : 1;
    int figures = 2 * (columns.number_width + gap) + ELASTICITY_WIDTH + gap;
    columns.name_width = larger(2, smaller(columns.name_width, rect.width - figures - 1));
    columns.low = rect.x + 1 + columns.name_width + gap + columns.number_width;
    columns.high = columns.low + gap + columns.number_width;
    columns.elasticity = columns.high + gap + ELASTICITY_WIDTH;
    columns.bar = columns.elasticity + 1;
    columns.bar_width = rect.x + rect.width - columns.bar - columns.labels;
    return columns;
}

static void draw_bar(Screen *screen, const Columns *columns, int y, double elasticity) {
    if (!(fabs(elasticity) > 0) || columns->bar_width <= 0)
        return;
    double length = fabs(elasticity) / columns->largest * columns->bar_width;
    Role role = elasticity > 0 ? ROLE_CURVE : ROLE_DATA;
    if (length >= 0.2)
        screen_put(screen, columns->bar, y, U'▌', role);
    screen_fill(screen, (Rect){columns->bar, y, (int)(length + 0.3), 1}, U'▇', role);
}

static void draw_row(const Frame *frame, const Columns *columns, Rect line, const Answer *answer,
                     const Cell *row) {
    Screen *screen = frame->screen;
    bool selected = row == frame_selected_row(frame, &answer->table);
    Role role = selected ? ROLE_ACCENT : ROLE_TEXT;
    screen_text(screen, line.x + 1, line.y, columns->name_width,
                row_name(frame, answer, row, columns->labels), role);
    if (is_off(row)) {
        screen_text_right(screen, columns->high, line.y, 2 * columns->number_width,
                          row[SENSITIVITY_VALUE].text, ROLE_MUTED);
        return;
    }
    screen_text_right(screen, columns->low, line.y, columns->number_width,
                      result_text(row[SENSITIVITY_LOW].number).text, role);
    screen_text_right(screen, columns->high, line.y, columns->number_width,
                      result_text(row[SENSITIVITY_HIGH].number).text, role);
    double elasticity = row[SENSITIVITY_ELASTICITY].number;
    if (isnan(elasticity) || row[SENSITIVITY_VALUE].number == 0 ||
        row[SENSITIVITY_BASE].number == 0)
        return;
    const char *text = fabs(elasticity) < 0.005  ? "0.00"
                       : fabs(elasticity) > 9999 ? "huge"
                       : fabs(elasticity) < 99   ? arena_format(frame->arena, "%+.2f", elasticity)
                                                 : arena_format(frame->arena, "%+.0f", elasticity);
    screen_text_right(screen, columns->elasticity, line.y, ELASTICITY_WIDTH, text,
                      selected ? ROLE_ACCENT : ROLE_STRONG);
    draw_bar(screen, columns, line.y, elasticity);
}

/* What the selected slider's elasticity means, if the result moves evenly enough for that. */
static const char *in_words(const Frame *frame, const Answer *answer) {
    const Cell *row = frame_selected_row(frame, &answer->table);
    if (!row)
        return NULL;
    double elasticity = row[SENSITIVITY_ELASTICITY].number;
    double low = row[SENSITIVITY_LOW].number, high = row[SENSITIVITY_HIGH].number;
    bool even = fabs(low + high - 2 * row[SENSITIVITY_BASE].number) < 0.25 * fabs(high - low);
    return even && fabs(elasticity) >= 0.005 && fabs(elasticity) < 99
               ? arena_format(frame->arena, "+1%% gives %+.2f%%", elasticity)
               : NULL;
}

static void draw_table(const Frame *frame, Rect rect, const Answer *answer, Border *border) {
    Screen *screen = frame->screen;
    Columns columns = plan_columns(frame, rect, answer);
    Digits percent = number_plain(answer->question.amount);
    if (columns.name_width >= (int)strlen("if moved by") - 3)
        screen_text(screen, rect.x + 1, rect.y, rect.width, "if moved by", ROLE_MUTED);
    screen_text_right(screen, columns.low, rect.y, 8,
                      arena_format(frame->arena, "-%s%%", percent.text), ROLE_MUTED);
    screen_text_right(screen, columns.high, rect.y, 8,
                      arena_format(frame->arena, "+%s%%", percent.text), ROLE_MUTED);
    int heading =
        smaller(columns.elasticity - ELASTICITY_WIDTH + 1,
                larger(columns.high + 1, rect.x + rect.width - (int)strlen("elasticity")));
    if (heading + (int)strlen("elasticity") <= rect.x + rect.width)
        screen_text(screen, heading, rect.y, rect.width, "elasticity", ROLE_MUTED);
    else
        screen_text_right(screen, columns.elasticity, rect.y, ELASTICITY_WIDTH, "elast.",
                          ROLE_MUTED);
    int count = (int)answer->table.row_count;
    int visible = smaller(count, rect.height - 1);
    int pitch = rect.height >= 2 * count ? 2 : 1;
    for (int i = visible - 1; i >= 0; i--) {
        const Cell *row = frame_ranked_row(frame, &answer->table, i, visible);
        draw_row(frame, &columns, (Rect){rect.x, rect.y + 1 + i * pitch, rect.width, 1}, answer,
                 row);
        if (has_footnote(row))
            border->bottom_right = arena_format(
                frame->arena, "*%s %s",
                sensitivity_row_name(frame->arena, answer->question.scenario.model, row, false),
                row[SENSITIVITY_NOTE].text);
    }
    if (!border->readout && !border->bottom_right)
        border->readout = in_words(frame, answer);
    if (visible < count && !border->bottom_right)
        border->bottom_right = arena_format(frame->arena, "%d more: z zooms", count - visible);
}

void panel_sensitivity(const Frame *frame, Rect rect) {
    const Tab *tab = frame->explorer->tab;
    const Answer *answer = explorer_answer(frame->explorer, TOPIC_SENSITIVITY);
    const char *progress = frame_progress(frame, TOPIC_SENSITIVITY);
    const char *outcome = outcome_name(frame->arena, tab_scenario(tab), tab_studied(tab));
    Border border = {.title = arena_format(frame->arena, "Sensitivity · %s", outcome)};
    if (screen_measure(frame->screen, border.title) > rect.width - 4)
        border = (Border){.title = "Sensitivity", .readout = outcome};
    if (answer && answer->good) {
        Answer *merged = arena_copy(frame->arena, answer, 1, sizeof *answer);
        merged->table =
            sensitivity_fold(frame->arena, &answer->table, &answer->question.scenario, tab->dial);
        draw_table(frame, rect_inside(rect), merged, &border);
    } else if (answer && !progress) {
        widget_notice(frame->screen, frame->arena, rect_inside(rect), answer->error.message);
    }
    if (progress) {
        screen_mute(frame->screen, rect_inside(rect));
        border = (Border){.title = border.title, .readout = progress};
    }
    widget_box(frame->screen, rect, border);
}
