#include "choices.h"

#include "tags.h"

#include <string.h>

#define PLACE_WORDS                                                                                \
    "country|countries|entity|geo|area|location|region|state|county|district|city|place|land|"     \
    "pays|pais"
#define SERIES_WORDS "name|code|indicator|series|variable|variant|scenario|species|item"
#define SEX_WORDS "sex|gender|geschlecht|sexe|sexo"
#define GROUP_WORDS "site|station|plot|quadrat|transect|treatment|condition|strain"

enum { LIST_BYTES = 600, BRIEF_VALUES = 6 };

/* More vessels than a row of a plate are seldom all one treatment. */
enum { MOST_UNASKED = 12 };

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

/* Flasks A, B and C are replicates, but flasks "control" and "salt" are not. */
static bool names_replicates(const Scan *scan, const Key *key) {
    if (scan->sheet->has_ages || key->kept > MOST_UNASKED || !tags_head_replicates(key->heading))
        return false;
    const char *first = NULL;
    for (const KeyValue *value = key->first; value; value = value->next) {
        first = first || !value->kept ? first : value->text;
        if (value->kept && !tags_alone_differ(first, value->text))
            return false;
    }
    return true;
}

static bool divides(const Scan *scan, const Key *key, bool repeats) {
    return key->kept > 1 && !names_replicates(scan, key) &&
           (repeats || scan->sheet->wide ||
            text_holds_word(key->heading,
                            PLACE_WORDS "|" SERIES_WORDS "|" SEX_WORDS "|" GROUP_WORDS));
}

/* Sites may stand as replicates if the user says so. Countries, indicators and sexes never do. */
static bool may_pool(const Scan *scan, const Key *key) {
    if (scan->sheet->has_ages || text_holds_word(key->heading, SEX_WORDS))
        return false;
    return tags_head_replicates(key->heading) || text_holds_word(key->heading, GROUP_WORDS) ||
           (scan->sheet->short_times &&
            !text_holds_word(key->heading, PLACE_WORDS "|" SERIES_WORDS));
}

/* A treatment is asked for before its vessels, which may then need no asking. */
static bool asks_sooner(const Key *key, const Key *other) {
    bool vessel = tags_head_replicates(key->heading);
    return vessel != tags_head_replicates(other->heading) ? !vessel : asks_better(key, other);
}

const char *choices_brief(Arena *arena, const Key *key) {
    Notes values = {0};
    for (const KeyValue *value = key->first; value && values.count < BRIEF_VALUES;
         value = value->next)
        if (value->kept)
            notes_add(&values, arena, value->text);
    if (values.count < key->kept)
        NOTE(&values, arena, "and %zu more", key->kept - values.count);
    return arena_format(arena, "%s %s", key->heading, notes_join(&values, arena, ", "));
}

bool choices_find(Arena *arena, const Scan *scan, bool repeats, bool pool, Choices *choices) {
    const Key *asked = NULL;
    int dividing = 0;
    for (const Key *key = scan->keys; key < scan->keys + scan->key_count; key++) {
        if (!divides(scan, key, repeats))
            continue;
        dividing++;
        asked = !asked || asks_sooner(key, asked) ? key : asked;
    }
    /* With a second such key, pooling this one would pool that too. */
    bool poolable = dividing == 1 && may_pool(scan, asked);
    if (!asked || (pool && poolable))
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
    if (poolable)
        notes_add(&choices->labels, arena, POOL_CHOICE);
    return true;
}

const char *choices_name(const Scan *scan) {
    const Key *best = NULL;
    for (const Key *key = scan->keys; key < scan->keys + scan->key_count; key++) {
        bool names =
            key->count > 1 || text_holds_word(key->heading, PLACE_WORDS) || scan->key_count == 1;
        if (key->kept == 1 && names && !names_replicates(scan, key) &&
            (!best || asks_better(key, best)))
            best = key;
    }
    for (const KeyValue *value = best ? best->first : NULL; value; value = value->next)
        if (value->kept && *value->text)
            return value->text;
    return NULL;
}
