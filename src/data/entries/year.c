/* Which of an age table's years to read. */
#include "entries.h"

#include <stdlib.h>
#include <string.h>

static bool ask_year(Entries *entries, Error *error) {
    Choices *choices = &entries->reading->choices;
    *choices = (Choices){.about = "year"};
    double listed = MISSING;
    FOR_EACH (entry, entries->entries, entries->count) {
        if (isnan(entry->value) || floor(entry->time) == listed)
            continue;
        listed = floor(entry->time);
        NOTE(&choices->labels, entries->arena, "%.0f", listed);
    }
    return choices_refuse(entries->query->path, choices, "--select", error);
}

static void keep_time(Entries *entries, double time) {
    size_t kept = 0;
    entries->reading->time = time;
    for (size_t i = 0; i < entries->count; i++)
        if (entries->entries[i].time == time)
            entries->entries[kept++] = entries->entries[i];
    entries->count = kept;
}

/* Of the censuses that are a useful time before `time`, the one nearest to ten years; or MISSING.
 */
static double earlier_time(const Entries *entries, double time) {
    double best = MISSING;
    FOR_EACH (entry, entries->entries, entries->count) {
        double years = time - entry->time;
        if (!isnan(entry->value) && years >= FEWEST_YEARS_BETWEEN && years <= MOST_YEARS_BETWEEN &&
            !(fabs(years - USUAL_YEARS_BETWEEN) > fabs(time - best - USUAL_YEARS_BETWEEN)))
            best = entry->time;
    }
    return best;
}

/* A fault in it does not stand in the way of the year that is wanted. */
static void read_earlier(Entries *entries, double time) {
    Reading reading = {.name = entries->reading->name};
    Entries earlier = *entries;
    Error error;
    reading.time = earlier_time(entries, time);
    if (isnan(reading.time))
        return;
    earlier.entries = heap_new(entries->count, sizeof(Entry));
    memcpy(earlier.entries, entries->entries, entries->count * sizeof(Entry));
    earlier.reading = &reading;
    earlier.remarks = (Notes){0};
    keep_time(&earlier, reading.time);
    if (entries_merge(&earlier, &error) && entries_make_ages(&earlier, &error)) {
        AgeTable ages = data_whole_ages(entries->arena, &reading);
        entries->reading->ages.earlier = arena_copy(entries->arena, &ages, 1, sizeof ages);
        entries->reading->ages.years_since = time - reading.time;
    } else {
        REMARK(entries, "left out the census of %s: %.*s", number_time(reading.time).text,
               (int)strcspn(error.message, HINT_MARK), error.message);
    }
    free(earlier.entries);
}

bool entries_keep_one_time(Entries *entries, Error *error) {
    const DataQuery *query = entries->query;
    double first = MISSING;
    double latest = MISSING;
    double chosen = MISSING;
    FOR_EACH (entry, entries->entries, entries->count) {
        if (isnan(entry->value))
            continue;
        first = fmin(first, entry->time);
        latest = fmax(latest, entry->time);
        if (floor(entry->time) == floor(query->time) &&
            !(fabs(entry->time - query->time) > fabs(chosen - query->time)))
            chosen = entry->time;
    }
    if (isnan(latest))
        return true;
    if (isnan(chosen) && !isnan(query->time) && !query->time_is_wish)
        return REFUSE(error, "%s: there are no ages for %s; the file goes from %s to %s",
                      query->path, number_time(query->time).text, number_time(first).text,
                      number_time(latest).text);
    bool unsettled = isnan(chosen) && first < latest;
    bool future = isnan(chosen) && floor(latest) > date_present_year();
    if (future && unsettled && query->asks_year)
        return ask_year(entries, error);
    if (future)
        REMARK(entries,
               "CHECK the year: %s is in the future, so these ages are a projection, or in another "
               "calendar",
               number_time(latest).text);
    if (unsettled)
        REMARK(entries, "took the latest of the years %s to %s (--select YEAR takes another)",
               number_time(first).text, number_time(latest).text);
    chosen = isnan(chosen) ? latest : chosen;
    if (query->with_earlier)
        read_earlier(entries, chosen);
    keep_time(entries, chosen);
    return true;
}
