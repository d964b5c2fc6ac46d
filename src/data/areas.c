/* Reading every area of a file. */
#include "reader.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

static void add_area(Arena *arena, Areas *areas, const char *name, const Reading *reading,
                     const Error *fault) {
    Area area = {.name = text_clean(arena, name), .time = MISSING};
    if (fault) {
        area.fault = arena_slice(arena, fault->message, strcspn(fault->message, HINT_MARK));
    } else if (reading->has_ages) {
        area.time = reading->time;
        area.ages = data_whole_ages(arena, reading);
        if (area.ages.earlier) {
            AgeTable *earlier = arena_copy(arena, area.ages.earlier, 1, sizeof *earlier);
            earlier->groups = arena_copy(arena, earlier->groups, earlier->count, sizeof(AgeGroup));
            area.ages.earlier = earlier;
        }
    } else {
        size_t count = reading->series.count;
        area.series =
            (Series){count, arena_copy(arena, reading->series.time, count, sizeof(double)),
                     arena_copy(arena, reading->series.value, count, sizeof(double))};
    }
    if (!fault && !areas->unit) {
        for (size_t i = 0; i < reading->notes.count; i++)
            if (text_starts(reading->notes.lines[i], "CHECK"))
                notes_add(&areas->doubts, arena, arena_text(arena, reading->notes.lines[i]));
        areas->has_ages = reading->has_ages;
        areas->counts = reading->counts;
        areas->unit = arena_text(arena, reading->unit);
    }
    areas->areas = arena_grow(arena, areas->areas, areas->count, sizeof area);
    areas->areas[areas->count++] = area;
}

/* Where one area's records are. Two provinces may each have a district of one name, so an area is a
 * name together with every other key that names a place. */
typedef struct {
    const KeyValue *name;
    KeyValue *const *keys;
    size_t count, first;
} Member;

typedef struct {
    Reader *reader;
    size_t key;
    unsigned places; /* a bit for each such key */
    Member *members;
    size_t count;
} Division;

/* The first of the keys for places in which they differ, or MOST_KEYS. */
static size_t first_difference(const Division *division, KeyValue *const *a, KeyValue *const *b) {
    size_t key = 0;
    while (key < MOST_KEYS && !(division->places >> key & 1 && a[key] != b[key]))
        key++;
    return key;
}

static size_t member_of(Division *division, KeyValue *const *keys) {
    KeyValue *name = keys[division->key];
    /* The scan is done with the count of rows, which now holds the first member of that name. */
    size_t index = name->rows < division->count && division->members[name->rows].name == name
                       ? name->rows
                       : division->count;
    name->rows = index;
    while (index < division->count &&
           (division->members[index].name != name ||
            first_difference(division, division->members[index].keys, keys) < MOST_KEYS))
        index++;
    if (index == division->count) {
        division->members =
            arena_grow(&division->reader->scratch, division->members, index, sizeof(Member));
        division->members[division->count++] = (Member){name, keys, 0, 0};
    }
    return index;
}

/* Returns the records area by area, for free(). */
static Record *divide(Division *division) {
    const Scan *scan = &division->reader->scan;
    size_t *owners = heap_new(scan->count, sizeof *owners);
    Record *sorted = heap_new(scan->count, sizeof *sorted);
    for (size_t i = 0; i < scan->count; i++) {
        KeyValue *const *keys = scan->records[i].keys;
        owners[i] = keys[division->key] ? member_of(division, keys) : SIZE_MAX;
        if (owners[i] != SIZE_MAX)
            division->members[owners[i]].count++;
    }
    for (size_t i = 0, end = 0; i < division->count; i++)
        division->members[i].first = end += division->members[i].count;
    for (size_t i = scan->count; i-- > 0;)
        if (owners[i] != SIZE_MAX)
            sorted[--division->members[owners[i]].first] = scan->records[i];
    free(owners);
    return sorted;
}

static const char *name_of(Arena *arena, const Division *division, const Member *member) {
    for (const Member *other = &division->members[member->name->rows];
         other < division->members + division->count; other++) {
        size_t key = other->name == member->name
                         ? first_difference(division, member->keys, other->keys)
                         : MOST_KEYS;
        if (key < MOST_KEYS && member->keys[key])
            return arena_format(arena, "%s (%s)", member->name->text, member->keys[key]->text);
    }
    return member->name->text;
}

static void read_members(Reader *reader, const Key *key, Areas *areas) {
    Scan *scan = &reader->scan;
    Division division = {.reader = reader, .key = (size_t)(key - scan->keys)};
    for (size_t i = 0; i < scan->key_count; i++)
        division.places |= (unsigned)heading_names_places(scan->keys[i].heading) << i;
    Record *records = divide(&division);
    free(scan->records);
    scan->records = records;
    FOR_EACH (member, division.members, division.count) {
        Arena arena = {0};
        Reading reading = *reader->reading;
        Reader one = *reader;
        Error error;
        reading.notes = (Notes){0};
        one.arena = &arena;
        one.scratch = (Arena){0};
        one.reading = &reading;
        one.area = name_of(&arena, &division, member);
        one.scan.records = records + member->first;
        one.scan.count = member->count;
        if (member->name->counted)
            add_area(reader->arena, areas, one.area, &reading,
                     reader_interpret(&one, &error) ? NULL : &error);
        arena_free(&one.scratch);
        arena_free(&arena);
    }
}

/* Areas that are columns or sheets are read one at a time. */
static void read_choices(Arena *arena, const DataQuery *query, const Choices *choices,
                         Areas *areas) {
    for (size_t i = 0; i < choices->labels.count && !job_cancelled(query->job); i++) {
        Arena own = {0};
        DataQuery one = *query;
        Reading reading;
        Error error;
        one.no_hints = true;
        const char *label = choices->labels.lines[i];
        const char *title = choices->asks == ASKS_RANGE ? choices->details.lines[i] : "";
        *(choices->asks == ASKS_SHEET   ? &one.sheet
          : choices->asks == ASKS_RANGE ? &one.range
                                        : &one.column) = label;
        if (!tags_ask_to_pool(label))
            add_area(arena, areas, *title ? title : label, &reading,
                     data_read(&own, &one, &reading, &error) ? NULL : &error);
        arena_free(&own);
    }
}

static bool read_scanned(Reader *reader, Areas *areas, Error *error) {
    const Key *key = choices_key_to_ask(&reader->scan, true, &(int){0});
    if (reader->scan.overflowed)
        return REFUSE(error, "%s: too many figures; the limit is %s", reader->query.path,
                      number_plain(MOST_RECORDS_BY_AREA).text);
    if (key)
        read_members(reader, key, areas);
    else if (reader_interpret(reader, error))
        add_area(reader->arena, areas, reader->reading->name, reader->reading, NULL);
    else
        return false;
    return true;
}

bool data_read_areas(Arena *arena, const DataQuery *query, Areas *areas, Error *error) {
    Reading reading;
    Reader reader = {.arena = arena, .query = *query, .reading = &reading, .scan.by_area = true};
    *areas = (Areas){0};
    bool scanned = reader_open(&reader, error);
    bool good = scanned && read_scanned(&reader, areas, error);
    reader_close(&reader);
    if (!good)
        error->message[strcspn(error->message, HINT_MARK)] = '\0';
    if (!scanned)
        read_choices(arena, query, &reading.choices, areas);
    if (areas->unit)
        return true;
    if (areas->count > 0)
        return REFUSE(error, "no area can be read; for %s, %s", areas->areas->name,
                      areas->areas->fault);
    return good && REFUSE(error, "%s: there are no figures", query->path);
}
