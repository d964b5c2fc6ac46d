/* The sensitivity panel's global mode. */
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/report/sensitivity_table.h"

enum { SHARE_WIDTH = 7, ERROR_WIDTH = 5 };

static void draw_share(const Frame *frame, int right, int y, double share, Role role) {
    screen_text_right(frame->screen, right, y, SHARE_WIDTH,
                      arena_format(frame->arena, "%.0f%%", 100 * number_clamp(share, 0, 1)), role);
}

/* The larger of a row's two standard errors, in points. */
static void draw_error(const Frame *frame, int right, int y, const Cell *row, Role role) {
    double error = fmax(row[SOBOL_FIRST_ORDER_ERROR].number, row[SOBOL_TOTAL_ERROR].number);
    screen_text_right(frame->screen, right, y, ERROR_WIDTH,
                      arena_format(frame->arena, "±%.0f", 100 * fmin(error, 1)), role);
}

static void draw_shares(const Frame *frame, Rect rect, const Answer *answer) {
    Screen *screen = frame->screen;
    const Table *table = &answer->table;
    const Model *model = answer->question.scenario.model;
    int names = 0;
    for (size_t i = 0; i < table->row_count; i++)
        names =
            larger(names, screen_measure(screen, sensitivity_row_name(frame->arena, model,
                                                                      table_row(table, i), false)));
    names = smaller(names, rect.width / 3);
    int first = rect.x + 1 + names + SHARE_WIDTH;
    int total = first + SHARE_WIDTH;
    int bars = total + ERROR_WIDTH + 1;
    int room = larger(0, rect.x + rect.width - bars - 1);
    screen_text_right(screen, first, rect.y, SHARE_WIDTH, "alone", ROLE_MUTED);
    screen_text_right(screen, total, rect.y, SHARE_WIDTH, "in all", ROLE_MUTED);
    int visible = smaller((int)table->row_count, rect.height - 1);
    for (int i = 0; i < visible; i++) {
        const Cell *row = frame_ranked_row(frame, table, i, visible);
        int y = rect.y + 1 + i;
        Role role = (int)row->number == frame->explorer->tab->dial ? ROLE_ACCENT : ROLE_TEXT;
        screen_text(screen, rect.x + 1, y, names,
                    sensitivity_row_name(frame->arena, model, row, false), role);
        draw_share(frame, first, y, row[SOBOL_FIRST_ORDER].number, role);
        draw_share(frame, total, y, row[SOBOL_TOTAL].number, role);
        draw_error(frame, total + ERROR_WIDTH, y, row, table->warning ? ROLE_WARNING : ROLE_MUTED);
        double whole = number_clamp(row[SOBOL_TOTAL].number, 0, 1);
        screen_fill(screen, (Rect){bars, y, (int)lround(whole * room), 1}, U'▒', ROLE_CURVE);
        screen_fill(
            screen,
            (Rect){bars, y,
                   (int)lround(number_clamp(row[SOBOL_FIRST_ORDER].number, 0, whole) * room), 1},
            U'▇', ROLE_CURVE);
    }
}

void panel_sobol(const Frame *frame, Rect rect) {
    const Tab *tab = frame->explorer->tab;
    const Answer *answer = explorer_answer(frame->explorer, TOPIC_SOBOL);
    const char *progress = frame_progress(frame, TOPIC_SOBOL);
    Rect inside = rect_inside(rect);
    Border border = {
        .title = arena_format(frame->arena, "Variance · %s",
                              outcome_name(frame->arena, tab_scenario(tab), tab_studied(tab))),
        .readout = progress};
    if (answer && answer->good)
        draw_shares(frame, inside, answer);
    else if (answer && !progress)
        widget_notice(frame->screen, frame->arena, inside, answer->error.message);
    if (progress)
        screen_mute(frame->screen, inside);
    else if (answer && answer->good)
        border.bottom_right = arena_format(frame->arena, "Sobol, %s%s", answer->table.basis,
                                           answer->table.notes.count > 1 ? "; some failed" : "");
    widget_box(frame->screen, rect, border);
}
