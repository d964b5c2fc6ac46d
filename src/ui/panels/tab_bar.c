/* The top line: the models' tabs, or the lesson's title. */
#include "panels.h"

#include <string.h>

enum { WHOLE = 99, SHORTEST_NAME = 4 };

/* The open tab's name is whole, and the others are cut to `room`. */
static const char *tab_label(const Frame *frame, int index, int room) {
    const Tab *tab = &frame->explorer->tabs[index];
    bool open = tab == frame->explorer->tab;
    const char *own = history_present(&tab->history) ? tab_scenario(tab)->model->tab_title : NULL;
    const char *name = own && (open || room == WHOLE) ? own : tab->model->tab;
    if (!open && room < WHOLE && tab->model->tab_brief)
        name = tab->model->tab_brief;
    if (!open && (int)strlen(name) > room)
        name = room < SHORTEST_NAME ? "" : arena_format(frame->arena, "%.*s.", room - 1, name);
    return arena_format(frame->arena, open ? "[%d%s%s]" : " %d%s%s ", index + 1, *name ? " " : "",
                        name);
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

/* With one space between the labels. */
static int least_width(const Frame *frame, int room) {
    int width = 0;
    for (int i = 0; i < frame->explorer->tab_count; i++)
        width += screen_measure(frame->screen, tab_label(frame, i, room)) - 1;
    return width;
}

void bar_tabs(const Frame *frame, int y) {
    Screen *screen = frame->screen;
    const Explorer *explorer = frame->explorer;
    if (explorer->lesson) {
        draw_lesson_title(frame, y);
        return;
    }
    int room = WHOLE - (least_width(frame, WHOLE) + explorer->tab_count > screen->width);
    while (room >= SHORTEST_NAME && least_width(frame, room) >= screen->width)
        room = smaller(room - 1, 10);
    bool tight = least_width(frame, room) + explorer->tab_count > screen->width;
    int x = 0;
    for (int i = 0; i < explorer->tab_count; i++) {
        bool open = &explorer->tabs[i] == explorer->tab;
        const char *label = tab_label(frame, i, room);
        int skipped = tight && !open && i > 0;
        x -= tight && open && i > 0;
        int used = screen_text(screen, x, y, screen->width - x, label + skipped,
                               open ? ROLE_SELECTED : ROLE_TEXT);
        screen_add_region(screen, (Rect){x, y, used, 1}, REGION_KEY, '1' + i);
        x += used;
    }
}
