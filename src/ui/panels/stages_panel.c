/* A bar for each stage's share, with a mark at its stable share. The first stage is at the foot, as
 * in a pyramid, and where rows are few, neighbours share one. */
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/report/long_run_tables.h"

enum { FIGURE_WIDTH = 5, LEAST_BAR = 4 };

typedef struct {
    const char *name;
    double present, stable;
} Bar;

static Bar bar_of(Arena *arena, const Table *table, int first, int count) {
    Bar bar = {table_row(table, (size_t)first)->text, 0, 0};
    int end = smaller(first + count, (int)table->row_count);
    for (int i = first; i < end; i++) {
        bar.present += table_row(table, (size_t)i)[STAGE_PRESENT].number;
        bar.stable += table_row(table, (size_t)i)[STAGE_STABLE].number;
    }
    if (end - first > 1)
        bar.name = arena_format(arena, "%s +%d", bar.name, end - first - 1);
    return bar;
}

static const char *percent_of(Arena *arena, double share) {
    if (isnan(share))
        return "";
    return arena_format(arena,
                        share >= 0.0995 || share == 0 ? "%.0f"
                        : share >= 0.00995            ? "%.1f"
                                                      : "%.2f",
                        100 * share);
}

static void draw_bar(const Frame *frame, Rect line, int name_width, Bar bar, double largest) {
    Screen *screen = frame->screen;
    int left = line.x + name_width + 1;
    int right = line.x + line.width;
    int room = right - 2 * FIGURE_WIDTH - left;
    double length = isnan(bar.present) ? 0 : bar.present / largest * room;
    screen_text(screen, line.x, line.y, name_width, bar.name, ROLE_TEXT);
    if (length > 0.05)
        screen_put(screen, left, line.y, U'▌', ROLE_CURVE);
    screen_fill(screen, (Rect){left, line.y, (int)(length + 0.5), 1}, U'▇', ROLE_CURVE);
    if (!isnan(bar.stable))
        screen_put(screen, left + smaller((int)(bar.stable / largest * room + 0.5), room), line.y,
                   U'│', ROLE_DATA);
    screen_text_right(screen, right - FIGURE_WIDTH, line.y, FIGURE_WIDTH,
                      percent_of(frame->arena, bar.present), ROLE_CURVE);
    screen_text_right(screen, right, line.y, FIGURE_WIDTH, percent_of(frame->arena, bar.stable),
                      ROLE_DATA);
}

void panel_stages(const Frame *frame, Rect rect, const Table *table) {
    int rows = larger(1, rect.height - 1);
    int each = ((int)table->row_count + rows - 1) / rows;
    int count = ((int)table->row_count + each - 1) / each;
    int pitch = rows >= 2 * count - 1 ? 2 : 1;
    Bar bars[MAX_STAGES];
    int name_width = 0;
    double largest = 0.01;
    for (int i = 0; i < count; i++) {
        bars[i] = bar_of(frame->arena, table, i * each, each);
        name_width = larger(name_width, screen_measure(frame->screen, bars[i].name));
        largest = fmax(largest, fmax(bars[i].present, bars[i].stable));
    }
    name_width = larger(1, smaller(name_width, rect.width - 2 * FIGURE_WIDTH - LEAST_BAR - 1));
    int used = screen_text_right(frame->screen, rect.x + rect.width, rect.y, rect.width, "│stable",
                                 ROLE_DATA);
    screen_text_right(frame->screen, rect.x + rect.width - used - 1, rect.y, rect.width - used - 1,
                      "percent now", ROLE_CURVE);
    for (int i = 0; i < count; i++)
        draw_bar(frame, (Rect){rect.x, rect.y + 1 + (count - 1 - i) * pitch, rect.width, 1},
                 name_width, bars[i], largest);
}
