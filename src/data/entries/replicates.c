#include "entries.h"

#include "popdial/base/text.h"

/* How the rows share their times. */
typedef struct {
    size_t times, repeated; /* distinct times, and those on several rows */
    size_t most;            /* rows at one time */
    const Entry *fullest;   /* the last row at that time */
    double named;           /* how many replicates the keys can tell apart; 1 without such keys */
    bool differ;            /* some time has two different values */
} Repeats;

static Repeats survey(const Entries *entries) {
    Repeats seen = {.named = 1};
    FOR_EACH (key, entries->scan->keys, entries->scan->key_count)
        seen.named *= key->kept > 1 ? (double)key->kept : 1;
    size_t rows = 0;
    double value = MISSING;
    for (size_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->entries[i];
        bool fresh = i == 0 || entry->time != entry[-1].time;
        seen.differ |= !fresh && (entry->value < value || entry->value > value);
        value = fresh || !isnan(entry->value) ? entry->value : value;
        if (!fresh && entries->sheet->pooled && entry->record->line == entry[-1].record->line)
            continue;
        rows = fresh ? 1 : rows + 1;
        seen.times += fresh;
        seen.repeated += rows == 2;
        seen.fullest = rows > seen.most ? entry : seen.fullest;
        seen.most = rows > seen.most ? rows : seen.most;
    }
    return seen;
}

bool replicates_in_rows(const Entries *entries) {
    return survey(entries).repeated > 0;
}

static const char *offer_settings(const Entries *entries, const Key *key) {
    Choices *choices = &entries->reading->choices;
    *choices = (Choices){.about = key->heading};
    for (const KeyValue *value = key->first; value; value = value->next)
        if (value->kept)
            NOTE(&choices->labels, entries->arena, "%s=%s", key->heading, value->text);
    return key->heading;
}

/* A dose or a temperature is written as figures, but takes no more values than there are series.
 * Returns the heading of such a column, or NULL. */
static const char *find_setting(const Entries *entries, Input *input, size_t series) {
    Sheet sheet = *entries->sheet;
    sheet.columns = arena_copy(entries->arena, sheet.columns, sheet.count, sizeof *sheet.columns);
    for (size_t i = 0; i < sheet.count; i++)
        if (sheet.columns[i].part == COLUMN_VALUE && !sheet.columns[i].wanted)
            sheet.columns[i].part = COLUMN_KEY;
    Scan again = {
        .sheet = &sheet, .selects = entries->scan->selects, .loose = entries->scan->loose};
    const char *heading = NULL;
    scan_file(&again, input, entries->query->path, &(Error){0});
    for (const Key *key = again.keys; key < again.keys + again.key_count && !heading; key++)
        if (entries->sheet->columns[key->column].part == COLUMN_VALUE && key->kept > 1 &&
            key->kept <= series)
            heading = offer_settings(entries, key);
    scan_free(&again);
    return heading;
}

/* Why the rows should not be pooled unasked, or NULL. */
static const char *find_doubt(const Entries *entries, const char *setting, const Repeats *seen) {

    if (setting)
        return arena_format(entries->arena, "the rows differ in '%s', which may be a treatment",
                            setting);
    if (entries->scan->subheading_line)
        return arena_format(entries->arena, "line %zu may start another series",
                            entries->scan->subheading_line);
    if (seen->named > 1)
        return (double)seen->most > seen->named ? "there are more of them than replicates" : NULL;
    if (text_same(entries->reading->unit, "year") && seen->fullest->time >= FIRST_YEAR)
        return "one may be a slip, or for another place";
    return 2 * seen->repeated > seen->times ? NULL : "most times have only one";
}

/* The error is placed at two values that differ, if any do. */
static bool refuse(Entries *entries, const Repeats *seen, const char *doubt, Error *error) {
    if (entries->sheet->pooled || !seen->differ || entries_merge(entries, error)) {
        error_set(error, ERROR_INPUT, "%s is on %zu rows", seen->fullest->record->time, seen->most);
        error_place(error, "%s:%zu", entries->query->path, seen->fullest->record->line);
    }
    const Notes *settings = &entries->reading->choices.labels;
    error_append(error, "; %s", doubt);
    return (settings->lines && HINT(error, "select %s", settings->lines[0])) ||
           HINT(error, "select " POOL_WORD);
}

static void note_rows(Entries *entries, const Repeats *seen) {
    Notes names = {0};
    FOR_EACH (key, entries->scan->keys, entries->scan->key_count)
        if (key->kept > 1)
            notes_add(&names, entries->arena, choices_brief(entries->arena, key));
    if (names.count > 0)
        REMARK(entries, "pooled %s as replicates (--select takes one)",
               notes_join(&names, entries->arena, " and "));
    else
        REMARK(entries, "pooled the rows that share a time as replicates, up to %zu at each",
               seen->most);
}

bool replicates_settle(Entries *entries, Input *input, bool asked, Error *error) {
    Repeats seen = survey(entries);
    if (entries->sheet->pooled)
        REMARK(entries, "pooled the %zu columns %s as replicates (--column takes one)",
               entries->sheet->pooled, entries->reading->column);

    if (seen.repeated == 0 && !(asked && seen.named > 1))
        return true;
    if (!asked && !seen.differ && !entries->sheet->pooled && seen.named == 1)
        return entries_merge(entries, error);
    const char *setting = find_setting(entries, input, seen.most);
    /* Asking to pool the flasks is not asking to pool the doses that each was tried at. */
    if (setting && entries->reading->choices.labels.lines && seen.named > 1 &&
        (double)seen.most > seen.named)
        return REFUSE(error, "%s: the rows hold a series for each '%s'", entries->query->path,
                      setting) ||
               HINT(error, "select %s", entries->reading->choices.labels.lines[0]);
    const char *doubt = asked ? NULL : find_doubt(entries, setting, &seen);
    if (doubt)
        return refuse(entries, &seen, doubt, error);
    entries->reading->choices = (Choices){0};
    note_rows(entries, &seen);
    if (setting)
        REMARK(entries, "CHECK '%s', which differs between the rows pooled", setting);
    entries->rows_pooled = true;
    return true;
}
