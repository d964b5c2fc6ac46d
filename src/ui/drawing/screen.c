#include "popdial/ui/screen.h"

#include "popdial/base/text.h"

#include <stdlib.h>

void screen_resize(Screen *screen, int width, int height) {
    size_t count = (size_t)width * (size_t)height;
    screen->region_count = 0;
    screen->stale_at = UNBOUNDED;
    screen->width = width;
    screen->height = height;
    screen->tiles = heap_resize(screen->tiles, count, sizeof(Tile));
    for (size_t i = 0; i < count; i++)
        screen->tiles[i] = (Tile){' ', ROLE_TEXT, {0}};
}

void screen_free(Screen *screen) {
    free(screen->tiles);
    screen->tiles = NULL;
}

void screen_add_region(Screen *screen, Rect rect, RegionKind kind, int index) {
    if (screen->region_count < MAX_REGIONS)
        screen->regions[screen->region_count++] = (Region){rect, kind, index};
}

const Region *screen_region(const Screen *screen, int x, int y) {
    for (size_t i = screen->region_count; i-- > 0;) {
        Rect rect = screen->regions[i].rect;
        if (x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height)
            return &screen->regions[i];
    }
    return NULL;
}

/* Writing over half of a wide character blanks its other half. */
static void set_tile(Screen *screen, int x, int y, uint32_t character, Role role) {
    Tile *tile = screen_tile(screen, x, y);
    if (!tile)
        return;
    if (tile->character == 0 && x > 0)
        tile[-1].character = ' ';
    if (x + 1 < screen->width && tile[1].character == 0)
        tile[1].character = ' ';
    *tile = (Tile){character, role, {0}};
}

void screen_put(Screen *screen, int x, int y, uint32_t character, Role role) {
    screen_fill(screen, (Rect){x, y, 1, 1}, character, role);
}

void screen_fill(Screen *screen, Rect rect, uint32_t character, Role role) {
    char spare[2];
    const char *substitute = glyphs_substitute(screen->glyphs, character, spare);
    if (substitute)
        character = text_next(&substitute);
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            set_tile(screen, x, y, character, role);
}

/* Reads text as the glyph set shows it. */
typedef struct {
    Glyphs glyphs;
    const char *text;
    const char *substitute;
    char spare[2];
} Reader;

static uint32_t next_shown(Reader *reader) {
    if (!reader->substitute || !*reader->substitute) {
        if (!*reader->text)
            return 0;
        uint32_t character = text_next(&reader->text);
        reader->substitute = glyphs_substitute(reader->glyphs, character, reader->spare);
        if (!reader->substitute)
            return character;
    }
    return text_next(&reader->substitute);
}

int screen_measure(const Screen *screen, const char *text) {
    Reader reader = {.glyphs = screen->glyphs, .text = text};
    int width = 0;
    for (uint32_t character = 0; (character = next_shown(&reader));)
        width += text_character_width(character);
    return width;
}

static void add_mark(Tile *tile, uint32_t mark) {
    for (int i = 0; tile && i < MOST_MARKS; i++) {
        if (tile->marks[i] == 0) {
            tile->marks[i] = mark;
            return;
        }
    }
}

int screen_text(Screen *screen, int x, int y, int room, const char *text, Role role) {
    room = smaller(room, screen->width - x);
    if (room <= 0)
        return 0;
    bool cut = screen_measure(screen, text) > room;
    Reader reader = {.glyphs = screen->glyphs, .text = text};
    int used = 0;
    Tile *last = NULL;
    for (uint32_t character = 0; (character = next_shown(&reader));) {
        int width = text_character_width(character);
        if (width == 0) {
            add_mark(last, character);
            continue;
        }
        if (used + width > room - cut)
            break;
        if (width == 2)
            set_tile(screen, x + used + 1, y, ' ', role);
        set_tile(screen, x + used, y, character, role);
        last = screen_tile(screen, x + used, y);
        Tile *second = width == 2 && x + used >= 0 ? screen_tile(screen, x + used + 1, y) : NULL;
        if (second)
            second->character = 0;
        used += width;
    }
    if (cut)
        screen_put(screen, x + used++, y, U'…', role);
    return used;
}

int screen_text_right(Screen *screen, int right, int y, int room, const char *text, Role role) {
    int width = smaller(screen_measure(screen, text), room);
    return screen_text(screen, right - width, y, width, text, role);
}

void screen_mute(Screen *screen, Rect rect) {
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            Tile *tile = screen_tile(screen, x, y);
            if (tile)
                tile->role = ROLE_MUTED;
        }
    }
}

void screen_write(FILE *stream, const void *screen) {
    const Screen *shown = screen;
    for (int y = 0; y < shown->height; y++) {
        const Tile *row = shown->tiles + (size_t)y * (size_t)shown->width;
        int end = shown->width;
        while (end > 0 && row[end - 1].character == ' ')
            end--;
        for (int x = 0; x < end; x++) {
            char bytes[5];
            text_encode(row[x].character, bytes);
            fputs(bytes, stream);
            for (int i = 0; i < MOST_MARKS && row[x].marks[i]; i++)
                fwrite(bytes, 1, text_encode(row[x].marks[i], bytes), stream);
        }
        fputc('\n', stream);
    }
}
