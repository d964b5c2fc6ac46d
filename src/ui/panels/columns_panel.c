/* A table's first rows under each column's role, and what reading it that way gives. */
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/app/shown_warnings.h"

#include "popdial/app/ask.h"

#include <string.h>

enum { NARROWEST = 7, WIDEST = 22, GAP = 2, MOST_VERDICT_LINES = 6 };

static int column_width(const Frame *frame, const Glimpse *glimpse, size_t column) {
    int width =
        larger(screen_measure(frame->screen, glimpse->headings[column]),
               1 + screen_measure(frame->screen, columns_label(frame->explorer, glimpse, column)));
    for (size_t row = glimpse->first_row; row < glimpse->row_count; row++)
        width = larger(width, screen_measure(frame->screen,
                                             glimpse->cells[row * glimpse->column_count + column]));
    return larger(NARROWEST, smaller(width, WIDEST));
}

/* The header is in sight until a row is picked. */
static size_t first_shown(const Frame *frame, Rect rect, const Glimpse *glimpse) {
    int row = frame->explorer->dialog.row;
    return (size_t)larger(0,
                          row == NOT_FOUND ? (int)glimpse->first_row - 3 : row - (rect.height - 4));
}

static void draw_column(const Frame *frame, Rect rect, const Glimpse *glimpse, size_t column) {
    Screen *screen = frame->screen;
    const char *label = columns_label(frame->explorer, glimpse, column);
    bool selected = (int)column == frame->explorer->dialog.selected;
    bool ignored = strcmp(label, data_role_name(COLUMN_IGNORE)) == 0;
    if (selected)
        screen_fill(screen, (Rect){rect.x, rect.y, rect.width, 1}, ' ', ROLE_SELECTED);
    screen_text(screen, rect.x, rect.y, rect.width,
                arena_format(frame->arena, "%s%s", selected ? "▶" : "", label),
                selected  ? ROLE_SELECTED
                : ignored ? ROLE_MUTED
                          : ROLE_ACCENT);
    screen_text(screen, rect.x, rect.y + 1, rect.width, glimpse->headings[column], ROLE_STRONG);
    for (size_t row = first_shown(frame, rect, glimpse), y = 2;
         row < glimpse->row_count && (int)y < rect.height; row++, y++)
        screen_text(screen, rect.x, rect.y + (int)y, rect.width,
                    glimpse->cells[row * glimpse->column_count + column],
                    selected && (int)row == frame->explorer->dialog.row ? ROLE_SELECTED
                    : ignored || row < glimpse->first_row               ? ROLE_MUTED
                                                                        : ROLE_TEXT);
}

/* Returns the width that they take. */
static int draw_line_numbers(const Frame *frame, Rect rect, const Glimpse *glimpse) {
    enum { WIDTH = 5 };
    for (size_t row = first_shown(frame, rect, glimpse), y = 2;
         row < glimpse->row_count && (int)y < rect.height; row++, y++) {
        bool picked = (int)row == frame->explorer->dialog.row;
        screen_text(frame->screen, rect.x, rect.y + (int)y, WIDTH,
                    arena_format(frame->arena, "%s%3zu", picked ? "▶" : " ", glimpse->lines[row]),
                    picked ? ROLE_ACCENT : ROLE_MUTED);
    }
    return WIDTH + 1;
}

static void draw_columns(const Frame *frame, Rect rect, const Glimpse *glimpse) {
    Dialog *dialog = &frame->explorer->dialog;
    dialog->selected = smaller(dialog->selected, (int)glimpse->column_count - 1);
    int first = dialog->selected;
    int margin = draw_line_numbers(frame, rect, glimpse);
    rect.x += margin;
    rect.width -= margin;
    for (int used = column_width(frame, glimpse, (size_t)first); first > dialog->scroll; first--) {
        used += GAP + column_width(frame, glimpse, (size_t)first - 1);
        if (used > rect.width)
            break;
    }
    dialog->scroll = first;
    int right = rect.x + rect.width;
    for (size_t column = (size_t)first;
         column < glimpse->column_count && rect.x + NARROWEST <= right; column++) {
        int width = smaller(column_width(frame, glimpse, column), right - rect.x);
        draw_column(frame, (Rect){rect.x, rect.y, width, rect.height}, glimpse, column);
        rect.x += width + GAP;
    }
}

/* A hint has a key in place of its option. */
static const char *with_keys(Arena *arena, const char *refusal, const Answer *answer) {
    const char *text = without_options(arena, refusal);
    for (int i = 0; i < MOST_HINTS && answer->hints[i].option; i++)
        text = arena_format(arena, "%s\nPress %d to %s.", text, i + 1, answer->hints[i].does);
    return text;
}

/* Returns the rows that it takes at the foot of `rect`. */
static int draw_verdict(const Frame *frame, Rect rect, const Answer *answer) {
    bool current = worker_is_current(frame->explorer->reader, TOPIC_COLUMNS);
    const Error *problem = &frame->explorer->dialog.problem;
    bool good = !current || (answer->good && problem->kind == ERROR_NONE);
    const char *text = !current       ? "reading…"
                       : good         ? answer->text
                       : answer->good ? problem->message
                                      : answer->error.message;
    Notes lines = widget_wrap(frame->screen, frame->arena,
                              good ? without_options(frame->arena, text)
                                   : with_keys(frame->arena, text, answer),
                              rect.width);
    int rows = smaller(MOST_VERDICT_LINES, rect.height / 3);
    int top = rect.y + rect.height - rows;
    screen_fill(frame->screen, (Rect){rect.x, top - 1, rect.width, 1}, U'─', ROLE_MUTED);
    for (int i = 0; i < rows && i < (int)lines.count; i++)
        screen_text(frame->screen, rect.x, top + i, rect.width, lines.lines[i],
                    good ? ROLE_STRONG : ROLE_WARNING);
    return rows + 1;
}

void panel_columns(const Frame *frame) {
    Screen *screen = frame->screen;
    const Dialog *dialog = &frame->explorer->dialog;
    const Answer *answer = columns_answer(frame->explorer);
    Rect rect = {0, 0, screen->width, screen->height - 1};
    Rect inside = {2, 1, rect.width - 4, rect.height - 2};
    Border border = {.title = arena_format(frame->arena, "What is each column? %s", dialog->title)};
    screen_fill(screen, rect, ' ', ROLE_TEXT);
    inside.height -= draw_verdict(frame, inside, answer);
    if (answer && answer->glimpse.column_count > 0) {
        draw_columns(frame, inside, &answer->glimpse);
        border.readout = arena_format(frame->arena, "column %d of %zu", dialog->selected + 1,
                                      answer->glimpse.column_count);
    }
    widget_box(screen, rect, border);
}
