#include "widgets.h"

#include "popdial/app/keys.h"
#include "popdial/base/text.h"

#include <string.h>

Rect rect_inside(Rect rect) {
    return (Rect){rect.x + 1, rect.y + 1, rect.width - 2, rect.height - 2};
}

static int padded(Screen *screen, int x, int y, int room, const char *text, Role role) {
    if (!text || !*text || room < 4)
        return 0;
    int used = screen_text(screen, x + 1, y, room - 2, text, role);
    screen_put(screen, x, y, ' ', role);
    screen_put(screen, x + 1 + used, y, ' ', role);
    return used + 2;
}

static void edge(Screen *screen, Rect rect, int y, const char *left, const char *right) {
    int room = rect.width - 2;
    screen_fill(screen, (Rect){rect.x + 1, y, room, 1}, U'─', ROLE_MUTED);
    int used = padded(screen, rect.x + 1, y, room, left, ROLE_STRONG);
    int width = right ? screen_measure(screen, right) + 2 : 0;
    if (width <= room - used + (used > 0))
        padded(screen, rect.x + 1 + room - width, y, width, right, ROLE_TEXT);
}

void widget_box(Screen *screen, Rect rect, Border border) {
    int right = rect.x + rect.width - 1;
    int bottom = rect.y + rect.height - 1;

    screen_fill(screen, (Rect){rect.x, rect.y, 1, rect.height}, U'│', ROLE_MUTED);
    screen_fill(screen, (Rect){right, rect.y, 1, rect.height}, U'│', ROLE_MUTED);
    screen_put(screen, rect.x, rect.y, U'┌', ROLE_MUTED);
    screen_put(screen, right, rect.y, U'┐', ROLE_MUTED);
    screen_put(screen, rect.x, bottom, U'└', ROLE_MUTED);
    screen_put(screen, right, bottom, U'┘', ROLE_MUTED);
    edge(screen, rect, rect.y, border.title, border.top_right);
    edge(screen, rect, bottom, border.readout, border.bottom_right);
}

/* How many bytes of `text` go on a line, which is at least one character. */
static size_t line_length(const Screen *screen, const char *text, int width) {
    const char *end = text;
    const char *space = NULL;
    for (int used = 0; *end && *end != '\n';) {
        const char *next = end;
        char bytes[5];
        text_encode(text_next(&next), bytes);
        used += screen_measure(screen, bytes);
        if (*end == ' ' && end > text + 1)
            space = end;
        if (used > width && end > text)
            return (size_t)((space ? space : end) - text);
        end = next;
    }
    return (size_t)(end - text);
}

Notes widget_wrap(const Screen *screen, Arena *arena, const char *text, int width) {
    Notes lines = {0};
    int indent = 0;
    for (bool fresh = true; *text;) {
        indent = fresh ? 0 : indent;
        size_t length = line_length(screen, text, width - indent);
        NOTE(&lines, arena, "%*s%.*s", indent, "", (int)length, text);
        if (fresh && strncmp(text, "- ", 2) == 0)
            indent = 2;
        text += length;
        fresh = *text == '\n';
        text += *text == '\n' || *text == ' ';
    }
    return lines;
}

void widget_notice(Screen *screen, Arena *arena, Rect rect, const char *text) {
    Notes lines = widget_wrap(screen, arena, text, rect.width > 24 ? rect.width - 2 : rect.width);
    int count = smaller((int)lines.count, rect.height);
    for (int i = 0; i < count; i++) {
        int margin = larger(0, rect.width - screen_measure(screen, lines.lines[i])) / 2;
        screen_text(screen, rect.x + margin, rect.y + (rect.height - count) / 2 + i,
                    rect.width - margin, lines.lines[i], ROLE_TEXT);
    }
}

int widget_hints(Screen *screen, int x, int y, int room, const char *hints) {
    Arena arena = {0};
    int used = 0;
    while (*hints) {
        const char *gap = strstr(hints, "  ");
        size_t length = gap ? (size_t)(gap - hints) + 2 : strlen(hints);
        size_t keys = strcspn(hints, " ");
        int key = keys == 1                     ? *hints
                  : text_starts(hints, "space") ? ' '
                  : text_starts(hints, "Enter") ? PRESS_ENTER
                  : text_starts(hints, "Esc")   ? PRESS_ESCAPE
                                                : 0;
        if (key)
            screen_add_region(screen, (Rect){x + used, y, (int)length - 1, 1}, REGION_KEY, key);
        used += screen_text(screen, x + used, y, room - used, arena_slice(&arena, hints, keys),
                            ROLE_ACCENT);
        used += screen_text(screen, x + used, y, room - used,
                            arena_slice(&arena, hints + keys, length - keys), ROLE_TEXT);
        hints += length;
    }
    arena_free(&arena);
    return used;
}

void widget_field(Screen *screen, Rect rect, const char *text, size_t after_caret, bool selected) {
    const char *rest = text + strlen(text) - after_caret;
    int kept = smaller(screen_measure(screen, rest), rect.width / 4);
    while (text < rest &&
           screen_measure(screen, text) - screen_measure(screen, rest) + kept >= rect.width)
        text_next(&text);
    screen_text(screen, rect.x, rect.y, rect.width, text, selected ? ROLE_SELECTED : ROLE_STRONG);
    int x = rect.x + screen_measure(screen, text) - screen_measure(screen, rest);
    screen_put(screen, x, rect.y, *rest ? U'│' : '_', ROLE_ACCENT);
    screen_text(screen, x + 1, rect.y, rect.x + rect.width - x - 1, rest, ROLE_STRONG);
}

int widget_scroll(int first, int selected, int count, int visible) {
    first = larger(smaller(first, selected), selected - visible + 1);
    return larger(0, smaller(first, count - visible));
}
