#include "entries.h"

#include <stdlib.h>

static int compare_places(const Entry *a, const Entry *b) {
    if (a->time < b->time || a->time > b->time)
        return a->time < b->time ? -1 : 1;
    int gaps[] = {(int)a->age.kind - (int)b->age.kind, a->age.from - b->age.from,
                  a->age.to - b->age.to,
                  a->record->age ? (int)a->record->sex - (int)b->record->sex : 0};
    for (size_t i = 0; i < COUNT_OF(gaps); i++)
        if (gaps[i] != 0)
            return gaps[i];
    return 0;
}

static int by_place(const void *a, const void *b) {
    const Entry *first = a;
    const Entry *second = b;
    int order = compare_places(first, second);
    return order != 0 ? order : (first->record > second->record) - (first->record < second->record);
}

/* Totals and other rows that are not age groups may well come more than once. */
static bool is_repeat(const Entry *entry, const Entry *before) {
    return compare_places(entry, before) == 0 &&
           (!entry->record->age || entry->age.kind == LABEL_AGES);
}

bool entries_repeat(Entries *entries) {
    qsort(entries->entries, entries->count, sizeof(Entry), by_place);
    for (size_t i = 1; i < entries->count; i++)
        if (is_repeat(&entries->entries[i], &entries->entries[i - 1]))
            return true;
    return false;
}

/* A year in which a border moved is given twice, as 1990- and 1990+. */
static bool hint_at_time(const Entries *entries, const Entry *entry, Error *error) {
    const Sheet *sheet = entries->sheet;
    return sheet->has_ages && sheet->time != NO_COLUMN &&
           HINT(error, "select %s=%s", sheet->columns[sheet->time].heading, entry->record->time);
}

bool entries_merge(Entries *entries, Error *error) {
    size_t kept = 0;
    FOR_EACH (entry, entries->entries, entries->count) {
        Entry *before = kept > 0 ? &entries->entries[kept - 1] : NULL;
        if (!before || !is_repeat(entry, before))
            entries->entries[kept++] = *entry;
        else if (isnan(before->value))
            *before = *entry;
        else if (!isnan(entry->value) && entry->value != before->value)
            return REFUSE_ENTRY(
                       error, entries, entry, "%s has two values: %s here and %s on line %zu",
                       entry->record->age ? entry->record->age : entry->record->time,
                       entry->record->figure, before->record->figure, before->record->line) ||
                   hint_at_time(entries, before, error) || hint_at_time(entries, entry, error);
    }
    if (kept < entries->count)
        REMARK(entries, "counted %zu repeated figures once", entries->count - kept);
    entries->count = kept;
    return true;
}

bool entries_add_sexes(Entries *entries) {
    Entry *all = entries->entries;
    for (size_t i = 0; i < entries->count; i++)
        if (all[i].value != floor(all[i].value) || (i ^ 1) >= entries->count ||
            all[i].time != all[i ^ 1].time || (i > 1 && all[i].time == all[i - 2].time))
            return false;
    entries->count /= 2;
    for (size_t i = 0; i < entries->count; i++) {
        double sum = all[2 * i].value + all[2 * i + 1].value;
        all[i] = all[2 * i];
        all[i].value = sum;
    }
    REMARK(entries, "added men and women");
    return entries->rows_pooled = true;
}

bool entries_make_series(Entries *entries, Error *error) {
    Series *series = &entries->reading->series;
    FOR_EACH (entry, entries->entries, entries->count)
        series_add(series, entries->arena, entry->time, entry->value);
    size_t count = series->count, missing = entries->count - count;
    if (count == 0)
        return REFUSE(error, "%s: %s has no values", entries->query->path, entries->reading->name);
    if (missing > 0)
        REMARK(entries, "left out %zu missing value%s", missing, missing > 1 ? "s" : "");
    entries->summary =
        arena_format(entries->arena, "%zu point%s, %s to %s", count, count > 1 ? "s" : "",
                     number_time(series->time[0]).text, number_time(series->time[count - 1]).text);
    return true;
}
