/* The line around a second pyramid: up the end of each bar, and across to the next. */
#include "pyramid.h"

enum { BRAILLE = 0x2800, LEFT_DOTS = 0x47, RIGHT_DOTS = 0xB8, FLOOR_DOTS = 0xC0 };

static bool is_dots(uint32_t character) {
    return (character & ~0xFFU) == BRAILLE;
}

/* A solid bar stays as the background of the line. */
static void put_over(const Drawing *drawing, int x, int y, uint32_t character, Role role) {
    Tile *tile = screen_tile(drawing->screen, x, y);
    if (!tile)
        return;
    if (is_dots(tile->character)) {
        tile->character |= character;
        return;
    }
    if (tile->character == U'█')
        role = tile->role == ROLE_MALE ? ROLE_ON_MALE : ROLE_ON_FEMALE;
    screen_put(drawing->screen, x, y, character, role);
}

static bool is_half_block(const Drawing *drawing, int x, int y) {
    const Tile *tile = screen_tile(drawing->screen, x, y);
    return tile && (tile->character == U'▐' || tile->character == U'▌');
}

/* The dots of the half column that ends `halves` from the middle. */
static uint32_t side_dots(Sex sex, int halves) {
    return (sex == MALE) == (halves % 2 == 1) ? RIGHT_DOTS : LEFT_DOTS;
}

/* A bar that ends in half a character on the line stands for the line there. */
static void draw_dotted(const Drawing *drawing, Sex sex, int bar, int end, int below, Role role) {
    Rect column = drawing_bar_column(drawing, sex, bar, (end + 1) / 2);
    for (int y = column.y; end > 0 && y < column.y + column.height; y++)
        if (end % 2 == 0 || !is_half_block(drawing, column.x, y))
            put_over(drawing, column.x, y, BRAILLE | side_dots(sex, end), role);
    int base = column.y + column.height - 1;
    for (int half = larger(1, smaller(end, below)); half <= larger(end, below); half++) {
        int x = drawing_bar_column(drawing, sex, bar, (half + 1) / 2).x;
        if (!is_half_block(drawing, x, base))
            put_over(drawing, x, base, BRAILLE | (side_dots(sex, half) & FLOOR_DOTS), role);
    }
}

/* In whole columns. The steps show only on empty ground, where they cannot hide a bar's end. */
static void draw_plain(const Drawing *drawing, Sex sex, int bar, int end, int below, Role role) {
    Rect column = drawing_bar_column(drawing, sex, bar, end);
    for (int y = column.y; end > 0 && y < column.y + column.height; y++)
        put_over(drawing, column.x, y, '|', role);
    int base = column.y + column.height - 1;
    for (int distance = smaller(end, below) + 1; distance < larger(end, below); distance++) {
        int x = drawing_bar_column(drawing, sex, bar, distance).x;
        const Tile *tile = screen_tile(drawing->screen, x, base);
        if (tile && tile->character == ' ')
            screen_put(drawing->screen, x, base, '_', role);
    }
}

void outline_draw(const Drawing *drawing, const Pyramid *other, Role role) {
    for (Sex sex = 0; sex < SEXES; sex++) {
        int below = drawing_bar_halves(drawing, other, sex, 0);
        for (int bar = 0; bar < drawing->bars; bar++) {
            int end = drawing_bar_halves(drawing, other, sex, bar);
            if (drawing->screen->glyphs == GLYPHS_BRAILLE)
                draw_dotted(drawing, sex, bar, end, below, role);
            else
                draw_plain(drawing, sex, bar, (end + 1) / 2, (below + 1) / 2, role);
            below = end;
        }
    }
}

const char *outline_sample(const Screen *screen) {
    return screen->glyphs == GLYPHS_BRAILLE ? "⡇" : "|";
}
