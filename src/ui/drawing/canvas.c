#include "canvas.h"

enum { BRAILLE_BASE = 0x2800 };

Canvas canvas_new(Screen *screen, Arena *arena, Rect rect) {
    bool braille = screen->glyphs == GLYPHS_BRAILLE;
    return (Canvas){screen, rect, braille ? 2 : 1, braille ? 4 : 2,
                    arena_new(arena, (size_t)rect.width * (size_t)rect.height, 1)};
}

static unsigned char bit_of(const Canvas *canvas, int x, int y) {
    static const unsigned char braille[4][2] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    return braille[y & (canvas->down - 1)][x & (canvas->across - 1)];
}

static uint32_t character_of(const Canvas *canvas, unsigned dots, const Pen *pen) {
    static const uint32_t halves[] = {' ', U'▀', U'▄', U'█'};
    if (canvas->screen->glyphs == GLYPHS_BRAILLE)
        return BRAILLE_BASE + dots;
    if (canvas->screen->glyphs == GLYPHS_BLOCKS && pen->ascii == '*')
        return halves[dots];
    return (uint32_t)(pen->ascii == '.' && dots == 1 ? '\'' : pen->ascii);
}

/* A character takes the colour of the last pen through it. */
static inline void put_dot(const Canvas *canvas, int x, int y, const Pen *pen) {
    /* By constants, since dividing by a variable would take most of the time. */
    int column = canvas->across == 2 ? x / 2 : x;
    int row = canvas->down == 4 ? y / 4 : y / 2;
    if (x < 0 || y < 0 || column >= canvas->rect.width || row >= canvas->rect.height)
        return;
    unsigned char *dots = &canvas->dots[row * canvas->rect.width + column];
    Tile *tile = screen_tile(canvas->screen, canvas->rect.x + column, canvas->rect.y + row);
    if (!tile)
        return;
    /* Lines that cross keep their dots, in one colour. A guide's would only blur the line. */
    bool is_line = tile->role >= ROLE_SERIES && pen->role != ROLE_DATA && pen->role != ROLE_STRONG;
    bool shares = tile->role == pen->role || (is_line && canvas->down == 4);
    *dots = (unsigned char)((shares ? *dots : 0) | bit_of(canvas, x, y));
    *tile = (Tile){character_of(canvas, *dots, pen), pen->role, {0}};
}

void canvas_dot(Canvas *canvas, int x, int y, const Pen *pen) {
    put_dot(canvas, x, y, pen);
}

static bool is_inside(const Canvas *canvas, Dot at) {
    return at.x >= 0 && at.x < canvas->rect.width * canvas->across && at.y >= 0 &&
           at.y < canvas->rect.height * canvas->down;
}

/* Narrows the stretch `kept` of a line to where start + share·change lies in [-1, limit]. */
static void clip(double start, double change, double limit, double kept[2]) {
    if (change == 0) {
        kept[1] = start < -1 || start > limit ? -1 : kept[1];
        return;
    }
    double one = (-1 - start) / change;
    double other = (limit - start) / change;
    kept[0] = fmax(kept[0], fmin(one, other));
    kept[1] = fmin(kept[1], fmax(one, other));
}

/* Rounds down, without the library call that older processors need for that. */
static int dot_at(double place) {
    int whole = (int)place;
    return whole - (place < whole);
}

void canvas_line(Canvas *canvas, Dot from, Dot to, const Pen *pen) {
    Dot change = {to.x - from.x, to.y - from.y};
    double kept[2] = {0, 1};
    if (!isfinite(change.x) || !isfinite(change.y))
        return;
    if (!is_inside(canvas, from) || !is_inside(canvas, to)) {
        clip(from.x, change.x, canvas->rect.width * canvas->across, kept);
        clip(from.y, change.y, canvas->rect.height * canvas->down, kept);
    }
    if (kept[0] > kept[1])
        return;
    bool steep = fabs(change.y) > fabs(change.x);
    int steps = (int)fmin(1e4, ceil(fmax(fabs(change.x), fabs(change.y)) * (kept[1] - kept[0])));
    double offset = (pen->thickness - 1) / 2.0;
    /* Copies, which the compiler need not read again after each dot. */
    const Canvas own = *canvas;
    const Pen ink = *pen;
    for (int i = 0; i <= steps; i++) {
        double share = kept[0] + (kept[1] - kept[0]) * i / larger(steps, 1);
        int x = dot_at(from.x + share * change.x - (steep ? offset : 0));
        int y = dot_at(from.y + share * change.y - (steep ? 0 : offset));
        if (ink.period > 1 && (steep ? y : x) % ink.period != 0)
            continue;
        for (int k = 0; k < ink.thickness; k++)
            put_dot(&own, x + (steep ? k : 0), y + (steep ? 0 : k), &ink);
    }
}

void canvas_mark(Canvas *canvas, Dot at, uint32_t character, Role role) {
    double column = floor(at.x / canvas->across);
    double row = floor(at.y / canvas->down);
    if (column >= 0 && row >= 0 && column < canvas->rect.width && row < canvas->rect.height)
        screen_put(canvas->screen, canvas->rect.x + (int)column, canvas->rect.y + (int)row,
                   character, role);
}

void canvas_blob(Canvas *canvas, Dot at, int size, uint32_t character, Role role) {
    if (canvas->screen->glyphs != GLYPHS_BRAILLE) {
        canvas_mark(canvas, at, character, role);
        return;
    }
    if (!is_inside(canvas, at))
        return;
    int left = (int)lround(at.x - size / 2.0);
    int top = (int)lround(at.y - size / 2.0);
    for (int i = 0; i < size * size; i++) {
        bool corner = size > 3 && i % size % (size - 1) == 0 && i / size % (size - 1) == 0;
        if (!corner)
            canvas_dot(canvas, left + i % size, top + i / size, &(Pen){.role = role});
    }
}
