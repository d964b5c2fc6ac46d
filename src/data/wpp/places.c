#include "../scan.h"
#include "tables.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

void places_add(Arena *arena, WppPlaces *places, WppPlace place) {
    places->places = arena_grow(arena, places->places, places->count, sizeof place);
    places->places[places->count++] = place;
}

/* The next letter before `end`, without its case or accent; 0 after the last. */
static uint32_t next_letter(const char **text, const char *end) {
    while (*text < end) {
        uint32_t letter = text_unaccent(text_next(text));
        bool accent = letter >= 0x300 && letter < 0x370;
        if (letter < 0x80 && !strchr(" _-.,'()", (int)letter))
            return (uint32_t)text_lower((char)letter);
        if (letter >= 0x80 && !accent && letter != 0x2019 && letter != 0xA0)
            return letter;
    }
    return 0;
}

static int compare_letters(const char *name, size_t length, const char *text) {
    const char *name_end = name + length;
    const char *text_end = text + strlen(text);
    for (;;) {
        uint32_t ours = next_letter(&name, name_end);
        uint32_t theirs = next_letter(&text, text_end);
        if (ours != theirs || ours == 0)
            return (ours > theirs) - (ours < theirs);
    }
}

static int countries_first(const void *a, const void *b) {
    const WppPlace *first = a;
    const WppPlace *second = b;
    int regions = first->is_region - second->is_region;
    return regions != 0 ? regions : compare_letters(first->name, strlen(first->name), second->name);
}

void places_sort(Arena *arena, WppPlaces *places) {
    FOR_EACH (place, places->places, places->count)
        FOR_EACH (other, places->places, places->count)
            if (strcmp(other->name, place->name) == 0 &&
                strtol(other->code, NULL, 10) < strtol(place->code, NULL, 10))
                place->name = arena_format(arena, "%s (%s)", place->name, place->code);
    if (places->count > 0)
        qsort(places->places, places->count, sizeof *places->places, countries_first);
}

static bool has_name(const WppPlace *place, const char *text) {
    return compare_letters(place->name, strlen(place->name), text) == 0 ||
           strcmp(place->code, text + strspn(text, "0")) == 0;
}

static bool has_short_name(const WppPlace *place, const char *text) {
    for (const char *name = place->short_names; *name; name += *name == ',') {
        size_t length = strcspn(name, ",");
        if (compare_letters(name, length, text) == 0)
            return true;
        name += length;
    }
    return false;
}

const WppPlace *wpp_place_named(const WppPlaces *places, const char *text) {
    text += text_starts(text, "the ") && text[3] == ' ' ? 4 : 0;
    for (size_t i = 0; i < places->count; i++)
        if (has_name(&places->places[i], text))
            return &places->places[i];
    for (size_t i = 0; i < places->count; i++)
        if (has_short_name(&places->places[i], text))
            return &places->places[i];
    return NULL;
}

const WppPlace *places_find(Arena *arena, const WppPlaces *places, const char *path,
                            const char *select, Choices *choices, Error *error) {
    const WppPlace *found = select ? wpp_place_named(places, select) : NULL;
    if (found)
        return found;
    Choices matches = {.about = "country"};
    Notes names = {0};
    FOR_EACH (place, places->places, places->count) {
        notes_add(&names, arena, place->name);
        if (select && !text_selects(place->name, select))
            continue;
        found = place;
        notes_add(&matches.labels, arena, place->name);
        NOTE(&matches.details, arena, "%s%s%s", place->code, *place->short_names ? ", " : "",
             place->short_names);
    }
    if (matches.labels.count == 1)
        return found;
    if (found) {
        *choices = matches;
        choices_refuse(path, choices, "--select", error);
    } else {
        text_refuse_name(error, "country", select ? select : "", names.lines, names.count);
        error_place(error, "%s", path);
    }
    return NULL;
}
