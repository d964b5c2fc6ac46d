/* A grid of characters, drawn in memory. The terminal shows it; tests and exports read it. */
#ifndef POPDIAL_UI_SCREEN_H
#define POPDIAL_UI_SCREEN_H

#include "popdial/base/number.h"
#include "popdial/report/plot.h"
#include "popdial/ui/glyphs.h"

#include <stdio.h>

/* What a character is for. The palette decides how that looks. */
typedef enum {
    ROLE_TEXT,
    ROLE_STRONG,
    ROLE_MUTED,
    ROLE_ACCENT,
    ROLE_SELECTED,
    ROLE_WARNING,
    ROLE_CURVE,
    ROLE_DATA,
    ROLE_GUIDE,
    ROLE_BAND,
    ROLE_MALE,
    ROLE_FEMALE,
    ROLE_ON_MALE,
    ROLE_ON_FEMALE,
    ROLE_SERIES, /* the first of PALETTE_SIZE */
    ROLE_COUNT = ROLE_SERIES + PALETTE_SIZE,
} Role;

enum { MOST_MARKS = 3 };

typedef struct {
    uint32_t character; /* 0 in the second half of a wide character */
    Role role;
    uint32_t marks[MOST_MARKS]; /* that combine with it; then zeros */
} Tile;

typedef struct {
    int x, y, width, height;
} Rect;

/* What the mouse finds at a place. */
typedef enum {
    REGION_KEY,
    REGION_SLIDER,
    REGION_TRACK,
    REGION_TIME,
    REGION_PLANE,
    REGION_ITEM
} RegionKind;

typedef struct {
    Rect rect;
    RegionKind kind;
    int index; /* the key, the dial, the item, or a plane's state along x */
} Region;

enum { MAX_REGIONS = 256 };

typedef struct {
    int width, height;
    Glyphs glyphs;
    Tile *tiles;
    Region regions[MAX_REGIONS]; /* later ones lie over earlier */
    size_t region_count;
    Range plane[2];  /* what a phase plane spans, across and up */
    double stale_at; /* when it would be drawn otherwise, with nothing else changed; or infinity */
} Screen;

/* Also clears it. Start from a zeroed Screen. */
void screen_resize(Screen *screen, int width, int height);
void screen_free(Screen *screen);
/* NULL off the screen. */
static inline Tile *screen_tile(const Screen *screen, int x, int y) {
    bool inside = x >= 0 && x < screen->width && y >= 0 && y < screen->height;
    return inside ? &screen->tiles[(size_t)y * (size_t)screen->width + (size_t)x] : NULL;
}

void screen_add_region(Screen *screen, Rect rect, RegionKind kind, int index);
/* NULL if there is none. */
const Region *screen_region(const Screen *screen, int x, int y);

/* One character, one column wide. */
void screen_put(Screen *screen, int x, int y, uint32_t character, Role role);
void screen_fill(Screen *screen, Rect rect, uint32_t character, Role role);
/* Writes at most `room` columns, ending in … if cut. Returns the columns used. */
int screen_text(Screen *screen, int x, int y, int room, const char *text, Role role);
/* Ends at the column before `right`. */
int screen_text_right(Screen *screen, int right, int y, int room, const char *text, Role role);
int screen_measure(const Screen *screen, const char *text);
/* Shows an area as out of date. */
void screen_mute(Screen *screen, Rect rect);

void screen_write(FILE *stream, const void *screen);

static inline int smaller(int a, int b) {
    return a < b ? a : b;
}

static inline int larger(int a, int b) {
    return a > b ? a : b;
}

#endif
