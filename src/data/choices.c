#include "scan.h"

#include "popdial/base/text.h"

#include <string.h>

#define SERIES_WORDS "name|code|indicator|series|variable|variant|scenario|species|item"
/* These say how or when a figure was got, and not whose it is. */
#define CIRCUMSTANCE_WORDS                                                                         \
    "source|method|type|kind|basis|quality|observer|recorder|by|weather|season|quarter|month|day|" \
    "weekday|phase|era|元号|年号|decade|century"
#define BASIS_WORDS                                                                                \
    "census|estimate|estimates|estimated|projection|projections|projected|forecast|provisional|"   \
    "final|observed"
#define GROUP_WORDS "site|station|plot|quadrat|transect|treatment|condition|strain"

enum { BRIEF_VALUES = 6 };

/* More vessels than a row of a plate are seldom all one treatment. */
enum { MOST_UNASKED = 12 };

bool choices_refuse(const char *path, const Choices *choices, const char *option, Error *error) {
    error_set(error, ERROR_INPUT, "%s: which %s? Choose one of the %zu with %s: ", path,
              choices->about, choices->labels.count, option);
    if (error_list(error, &choices->labels) < choices->labels.count)
        error_append(error, "; part of a name narrows the list");
    return false;
}

static bool is_selected(const Key *key) {
    return key->latest_kept && key->latest_kept->selects && strlen(key->latest_kept->text) > 3;
}

/* A name before a code, and then a place before anything else. */
static bool asks_better(const Key *key, const Key *other) {
    bool code = text_holds_word(key->heading, "code|pcode|id|iso");
    if (code != text_holds_word(other->heading, "code|pcode|id|iso"))
        return !code;
    bool place = heading_names_places(key->heading);
    if (place != heading_names_places(other->heading))
        return place;
    if (key->kept == 1 && other->kept == 1 && is_selected(key) != is_selected(other))
        return is_selected(key);
    return key->kept == other->kept ? key->kept_bytes > other->kept_bytes
                                    : place && key->kept > other->kept;
}

/* Another key that changes in step with this one: its code, as a rule. */
static const Key *companion_of(const Scan *scan, const Key *key) {
    FOR_EACH (other, scan->keys, scan->key_count)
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

/* Two values that each hold several rows may be two series, one after the other. Censuses followed
 * by projections are one. */
static bool comes_in_blocks(const Key *key) {
    size_t blocks = 0;
    for (const KeyValue *value = key->first; value; value = value->next)
        blocks += value->rows > 1 && !text_holds_word(value->text, BASIS_WORDS);
    return blocks > 1;
}

static bool divides(const Scan *scan, const Key *key, bool repeats) {
    const Sheet *sheet = scan->sheet;
    const SheetColumn *column = &sheet->columns[key->column];
    const KeyValue *empty = scan_value(key, "");
    bool blank = key->kept == 2 && empty && empty->kept;
    if (key->kept < 2 || (blank && !repeats) || names_replicates(scan, key))
        return false;
    if (repeats || column->told)
        return true;
    if (column->echoes_time)
        return false;
    if (heading_names_places(key->heading) ||
        text_holds_word(key->heading, SEX_NAMES "|" GROUP_WORDS))
        return true;
    /* Where no age comes twice, a code that changes with them is their own. */
    if (sheet->age != NO_COLUMN && text_holds_word(key->heading, "code|id|column"))
        return false;
    return sheet->wide || text_holds_word(key->heading, SERIES_WORDS) ||
           ((key->alternates || comes_in_blocks(key)) && !sheet->has_ages &&
            !text_holds_word(key->heading, CIRCUMSTANCE_WORDS));
}

/* Sites may stand as replicates if the user says so. Countries, indicators and sexes never do. */
static bool may_pool(const Scan *scan, const Key *key) {
    if (scan->sheet->has_ages || text_holds_word(key->heading, SEX_NAMES))
        return false;
    return tags_head_replicates(key->heading) || text_holds_word(key->heading, GROUP_WORDS) ||
           (scan->sheet->short_times && !heading_names_places(key->heading) &&
            !text_holds_word(key->heading, SERIES_WORDS));
}

/* A treatment is asked for before its vessels, which may then need no asking. */
static bool asks_sooner(const Sheet *sheet, const Key *key, const Key *other) {
    const SheetColumn *column = &sheet->columns[key->column];
    const SheetColumn *others = &sheet->columns[other->column];
    if (column->echoes_time != others->echoes_time)
        return !column->echoes_time;
    if (column->numeric != others->numeric && key->kept == other->kept)
        return !column->numeric;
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

static bool is_place(const KeyValue *value) {
    return value->kept && value->counted &&
           !text_is_word(value->text, "grand total|sum|" TOTAL_WORDS);
}

/* A bare number, or a town that has its province's name, might be found in another column too. */
static const char *label_of(Arena *arena, const Scan *scan, const Key *key, const char *text) {
    bool doubtful = !*text || (scan->key_count > 1 && scan->sheet->columns[key->column].numeric);
    FOR_EACH (other, scan->keys, scan->key_count)
        doubtful |= other != key && other->count < key->count && scan_value(other, text);
    return doubtful ? arena_format(arena, "%s=%s", key->heading, text) : arena_text(arena, text);
}

const Key *choices_key_to_ask(const Scan *scan, bool repeats, int *dividing) {
    const Key *asked = NULL;
    FOR_EACH (key, scan->keys, scan->key_count) {
        if (!divides(scan, key, repeats))
            continue;
        ++*dividing;
        if (!asked || asks_sooner(scan->sheet, key, asked))
            asked = key;
    }
    return asked;
}

bool choices_are_sexes(const Scan *scan) {
    int dividing = 0;
    const Key *key = choices_key_to_ask(scan, true, &dividing);
    unsigned sexes = 0;
    for (const KeyValue *value = dividing == 1 && key->kept == 2 ? key->first : NULL; value;
         value = value->next)
        sexes |= (unsigned)value->kept << sex_in_cell(value->text);
    return sexes == (1U << SEX_MALE | 1U << SEX_FEMALE) && !scan->sheet->has_ages &&
           scan->sheet->filter_count > 0;
}

bool choices_find(Arena *arena, const Scan *scan, bool repeats, bool pool, Choices *choices) {
    int dividing = 0;
    const Key *asked = choices_key_to_ask(scan, repeats, &dividing);
    /* With a second such key, pooling this one would pool that too. */
    bool poolable = dividing == 1 && may_pool(scan, asked);
    if (!asked || (pool && poolable))
        return false;
    const Key *companion = companion_of(scan, asked);
    bool of_places = false;
    for (const KeyValue *value = asked->first; value; value = value->next)
        of_places = of_places || is_place(value);
    of_places = of_places && heading_names_places(asked->heading);
    const char *about = text_starts(asked->heading, "column ") ? "row" : asked->heading;
    *choices = (Choices){.about = arena_slice(arena, about, strcspn(about, "\\"))};
    for (const KeyValue *value = asked->first; value; value = value->next) {

        /* Rows of totals, of units or with no figure are not offered as places. */
        if (!(of_places ? is_place(value) : value->kept))
            continue;
        const KeyValue *beside = companion ? value->row[companion - scan->keys] : NULL;
        notes_add(&choices->labels, arena, label_of(arena, scan, asked, value->text));
        notes_add(&choices->details, arena, arena_text(arena, beside ? beside->text : ""));
    }
    if (poolable && tags_head_replicates(asked->heading))
        notes_add(&choices->labels, arena, POOL_CHOICE);
    return true;
}

const Key *choices_naming_key(const Scan *scan) {
    const Key *best = NULL;
    FOR_EACH (key, scan->keys, scan->key_count) {
        bool names = key->count > 1 || heading_names_places(key->heading) || scan->key_count == 1;
        if (key->kept == 1 && names && !scan->sheet->columns[key->column].numeric &&
            !heading_names_power(key->heading) && !text_holds_word(key->heading, "url|link") &&
            !names_replicates(scan, key) && (!best || asks_better(key, best)))
            best = key;
    }
    return best;
}
