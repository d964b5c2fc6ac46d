#include "choices.h"

#include <string.h>

#define PLACE_WORDS                                                                                \
    "country|countries|entity|geo|area|location|region|state|county|district|city|place|land|"     \
    "pays|pais"
#define SERIES_WORDS "name|code|indicator|series|variable|variant|scenario|species|item"

enum { LIST_BYTES = 600 };

bool choices_refuse(const char *path, const Choices *choices, const char *option, Error *error) {
    const Notes *labels = &choices->labels;
    error_set(error, ERROR_INPUT, "%s: which %s? Choose one of the %zu with %s: ", path,
              choices->about, labels->count, option);
    size_t listed = 0;
    for (size_t bytes = 0; listed < labels->count && bytes < LIST_BYTES; listed++) {
        error_append(error, "%s'%.70s'", listed > 0 ? ", " : "", labels->lines[listed]);
        bytes += strnlen(labels->lines[listed], 70) + 4;
    }
    if (listed < labels->count)
        error_append(error, " and %zu more; part of a name narrows the list",
                     labels->count - listed);
    return false;
}

static size_t spelled_length(const Key *key) {
    size_t length = 0;
    for (const KeyValue *value = key->first; value; value = value->next)
        length += value->kept ? strlen(value->text) : 0;
    return length;
}

/* A name before a code, and then a place before anything else. */
static bool asks_better(const Key *key, const Key *other) {
    bool code = text_holds_word(key->heading, "code|id|iso");
    if (code != text_holds_word(other->heading, "code|id|iso"))
        return !code;
    bool place = text_holds_word(key->heading, PLACE_WORDS);
    if (place != text_holds_word(other->heading, PLACE_WORDS))
        return place;
    return key->kept == other->kept ? spelled_length(key) > spelled_length(other)
                                    : place && key->kept > other->kept;
}

/* Another key that changes in step with this one: its code, as a rule. */
static const Key *companion_of(const Scan *scan, const Key *key) {
    for (const Key *other = scan->keys; other < scan->keys + scan->key_count; other++)
        if (other != key && other->kept > 1 && other->kept <= key->kept &&
            10 * other->kept > 7 * key->kept)
            return other;
    return NULL;
}

bool choices_find(Arena *arena, const Scan *scan, bool repeats, Choices *choices) {
    const Key *asked = NULL;
    for (const Key *key = scan->keys; key < scan->keys + scan->key_count; key++) {
        bool divides =
            key->kept > 1 && (repeats || scan->sheet->wide ||
                              text_holds_word(key->heading, PLACE_WORDS "|" SERIES_WORDS));
        if (divides && (!asked || asks_better(key, asked)))
            asked = key;
    }
    if (!asked)
        return false;
    const Key *companion = companion_of(scan, asked);
    const char *about = text_starts(asked->heading, "column ") ? "row" : asked->heading;
    *choices = (Choices){.about = arena_slice(arena, about, strcspn(about, "\\"))};
    for (const KeyValue *value = asked->first; value; value = value->next) {
        if (!value->kept)
            continue;
        const KeyValue *beside = companion ? value->row[companion - scan->keys] : NULL;
        notes_add(&choices->labels, arena, arena_text(arena, value->text));
        notes_add(&choices->details, arena, arena_text(arena, beside ? beside->text : ""));
    }
    return true;
}

const char *choices_name(const Scan *scan) {
    const Key *best = NULL;
    for (const Key *key = scan->keys; key < scan->keys + scan->key_count; key++) {
        bool names =
            key->count > 1 || text_holds_word(key->heading, PLACE_WORDS) || scan->key_count == 1;
        if (key->kept == 1 && names && (!best || asks_better(key, best)))
            best = key;
    }
    for (const KeyValue *value = best ? best->first : NULL; value; value = value->next)
        if (value->kept && *value->text)
            return value->text;
    return NULL;
}
