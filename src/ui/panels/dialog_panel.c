/* Pickers, menus and pages, drawn over the panels. */
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/app/shown_warnings.h"

#include <string.h>

enum { WIDEST = 100, KEYS_WIDTH = 11, KEY_COLUMN_WIDTH = 37 };

/* In the middle of the screen, above the footer. */
static Rect place(const Screen *screen, int width, int height) {
    width = smaller(width, screen->width);
    height = smaller(height, screen->height - 1);
    return (Rect){(screen->width - width) / 2, (screen->height - 1 - height) / 2, width, height};
}

static Rect open_box(const Frame *frame, Rect rect, const char *more) {
    screen_fill(frame->screen, rect, ' ', ROLE_TEXT);
    widget_box(frame->screen, rect,
               (Border){.title = frame->explorer->dialog.title, .readout = more});
    return (Rect){rect.x + 2, rect.y + 1, rect.width - 4, rect.height - 2};
}

/* A row of a page: a line of text, or else keys, `stride` apart in the items up to `end`. */
typedef struct {
    const char *text;
    size_t first, stride, end;
} PageRow;

static size_t page_rows(const Frame *frame, const Notes *lines, size_t columns, PageRow *rows) {
    const Dialog *dialog = &frame->explorer->dialog;
    size_t count = 0;
    for (size_t first = 0, end = 0; first < dialog->item_count; first = end) {
        while (end < dialog->item_count && dialog->items[end].group == dialog->items[first].group)
            end++;
        size_t stride = (end - first + columns - 1) / columns;
        rows[count++].text = arena_format(frame->arena, "#%s", dialog->items[first].group);
        for (size_t i = 0; i < stride; i++)
            rows[count++] = (PageRow){NULL, first + i, stride, end};
        count++;
    }
    for (size_t i = 0; i < lines->count; i++)
        rows[count++].text = lines->lines[i];
    return count;
}

static void draw_page(const Frame *frame) {
    Screen *screen = frame->screen;
    Dialog *dialog = &frame->explorer->dialog;
    int width = smaller(WIDEST, screen->width) - 4;
    Notes lines = widget_wrap(screen, frame->arena, dialog->body, width);
    int columns = larger(1, width / KEY_COLUMN_WIDTH);
    PageRow *rows = arena_new(frame->arena, 3 * dialog->item_count + lines.count, sizeof *rows);
    int total = (int)page_rows(frame, &lines, (size_t)columns, rows);
    Rect rect = place(screen, WIDEST, total + 2);
    int hidden = total - (rect.height - 2);
    dialog->scroll = larger(0, smaller(dialog->scroll, hidden));
    Rect inside = open_box(frame, rect, dialog->scroll < hidden ? "more ↓" : NULL);
    for (int y = inside.y; y < inside.y + inside.height; y++) {
        const PageRow *row = &rows[dialog->scroll + y - inside.y];
        if (row->text)
            screen_text(screen, inside.x, y, width, row->text + (*row->text == '#'),
                        *row->text == '#' ? ROLE_ACCENT : ROLE_TEXT);
        int x = inside.x;
        for (size_t i = row->first; i < row->end; i += row->stride, x += width / columns) {
            screen_text(screen, x + 1, y, KEYS_WIDTH - 2, dialog->items[i].label, ROLE_STRONG);
            screen_text(screen, x + KEYS_WIDTH, y, width / columns - KEYS_WIDTH,
                        dialog->items[i].detail, ROLE_TEXT);
        }
    }
}

/* A line of a list: an item, or the heading of the group that it opens. */
typedef struct {
    int shown;
    bool heading;
} Line;

static const Item *shown_item(const Dialog *dialog, int shown) {
    return &dialog->items[dialog->shown[shown]];
}

static int list_lines(const Dialog *dialog, Line *lines, int *selected) {
    const char *group = NULL;
    int count = 0;
    for (int i = 0; i < (int)dialog->shown_count; i++) {
        const Item *item = shown_item(dialog, i);
        if (item->group && !(group && strcmp(group, item->group) == 0))
            lines[count++] = (Line){i, true};
        group = item->group;
        *selected = i == dialog->selected ? count : *selected;
        lines[count++] = (Line){i, false};
    }
    return count;
}

static void draw_field(const Frame *frame, Rect row, int index) {
    const Dialog *dialog = &frame->explorer->dialog;
    bool selected = index == dialog->selected;
    int x = 0;
    for (int i = 0; i < dialog->field_count; i++)
        x = larger(x,
                   smaller(row.width / 2, screen_measure(frame->screen, dialog->items[i].label)));
    screen_add_region(frame->screen, row, REGION_ITEM, index);
    screen_put(frame->screen, row.x, row.y, selected ? U'▶' : ' ', ROLE_ACCENT);
    screen_text(frame->screen, row.x + 2, row.y, x, dialog->items[index].label,
                selected ? ROLE_ACCENT : ROLE_TEXT);
    Rect field = {row.x + x + 4, row.y, row.width - x - 4, 1};
    if (selected)
        widget_field(frame->screen, field, dialog->typed, 0, dialog->suggested);
    else
        screen_text(frame->screen, field.x, field.y, field.width, dialog_field(dialog, index),
                    ROLE_STRONG);
}

static void draw_item(const Frame *frame, Rect row, Line line, int label_width) {
    Screen *screen = frame->screen;
    const Dialog *dialog = &frame->explorer->dialog;
    const Item *item = shown_item(dialog, line.shown);
    if (line.heading) {
        screen_text(screen, row.x, row.y, row.width, item->group, ROLE_ACCENT);
        return;
    }
    if (line.shown < dialog->field_count) {
        draw_field(frame, row, line.shown);
        return;
    }
    bool selected = line.shown == dialog->selected;
    Role role = selected ? ROLE_SELECTED : ROLE_TEXT;
    screen_fill(screen, row, ' ', role);
    if (selected)
        screen_put(screen, row.x, row.y, U'▶', role);
    screen_add_region(screen, row, REGION_ITEM, line.shown);
    if (dialog->kind != DIALOG_PICKER) {
        if (item->key)
            screen_put(screen, row.x + 2, row.y, (uint32_t)item->key,
                       selected ? role : ROLE_ACCENT);
        row = (Rect){row.x + 2, row.y, row.width - 2, 1};
    }
    int used = screen_text(screen, row.x + 2, row.y, row.width - 2, item->label,
                           selected ? role : ROLE_STRONG);
    int x = 4 + larger(used, label_width);
    screen_text(screen, row.x + x, row.y, row.width - x, item->detail, role);
}

static int widest_label(const Frame *frame, const char *group) {
    const Dialog *dialog = &frame->explorer->dialog;
    int widest = 0;
    for (const Item *item = dialog->items; item < dialog->items + dialog->item_count; item++)
        if (*item->detail && item->group == group)
            widest = larger(widest, screen_measure(frame->screen, item->label));
    return widest;
}

static void draw_items(const Frame *frame, Rect rect, const Line *lines, int count, int selected) {
    Dialog *dialog = &frame->explorer->dialog;
    dialog->scroll =
        widget_scroll(smaller(dialog->scroll, selected - 1), selected, count, rect.height);
    for (int y = 0; y < rect.height && dialog->scroll + y < count; y++)
        draw_item(
            frame, (Rect){rect.x, rect.y + y, rect.width, 1}, lines[dialog->scroll + y],
            smaller(widest_label(frame, shown_item(dialog, lines[dialog->scroll + y].shown)->group),
                    rect.width * 3 / 5));
    if (count == 0)
        widget_notice(frame->screen, frame->arena, rect,
                      dialog->unmatched ? dialog->unmatched : "Nothing here matches.");
}

static void draw_list(const Frame *frame) {
    Screen *screen = frame->screen;
    const Dialog *dialog = &frame->explorer->dialog;
    bool picker = dialog->kind == DIALOG_PICKER;
    bool refused = dialog->problem.kind != ERROR_NONE;
    int width = smaller(picker ? WIDEST : 80, screen->width);
    const char *text = refused ? dialog->problem.message : dialog->body ? dialog->body : "";
    Notes above = widget_wrap(screen, frame->arena, without_options(frame->arena, text), width - 4);
    Line *lines = arena_new(frame->arena, 2 * dialog->shown_count, sizeof *lines);
    int selected = 0;
    int count = list_lines(dialog, lines, &selected);
    /* A form's fields hold still while the words above them change. */
    int head = smaller(larger((int)above.count, dialog->preview ? 2 : 0), screen->height / 2);
    Rect rect = place(screen, width, picker ? 40 : head + (head > 0) + count + 2);
    int top = head + (picker || head > 0);
    bool more = count > rect.height - 2 - top;
    Rect inside = open_box(
        frame, rect,
        more ? arena_format(frame->arena, "%d of %zu", dialog->selected + 1, dialog->shown_count)
             : NULL);
    if (picker) {
        screen_put(screen, inside.x, inside.y, '>', ROLE_ACCENT);
        widget_field(screen, (Rect){inside.x + 2, inside.y, inside.width - 2, 1}, dialog->typed, 0,
                     false);
    }
    for (int i = 0; i < smaller(head, (int)above.count); i++)
        screen_text(screen, inside.x, inside.y + picker + i, inside.width, above.lines[i],
                    refused ? ROLE_WARNING : ROLE_TEXT);
    draw_items(frame,
               (Rect){inside.x, inside.y + top, inside.width, larger(1, inside.height - top)},
               lines, count, selected);
}

void panel_dialog(const Frame *frame) {
    DialogKind kind = frame->explorer->dialog.kind;
    if (kind == DIALOG_NONE || kind == DIALOG_PROMPT)
        return;
    frame->screen->region_count = 0;
    screen_mute(frame->screen, (Rect){0, 0, frame->screen->width, frame->screen->height - 1});
    if (kind == DIALOG_PAGE)
        draw_page(frame);
    else if (kind == DIALOG_COLUMNS)
        panel_columns(frame);
    else
        draw_list(frame);
}
