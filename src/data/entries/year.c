/* Which of an age table's years to read. */
#include "entries.h"

#include "../choices.h"

#include <string.h>
#include <time.h>

static double present_year(void) {
    time_t now = time(NULL);
    struct tm date = {0};
    gmtime_r(&now, &date);
    return 1900 + date.tm_year;
}

static bool ask_year(Entries *entries, Error *error) {
    Choices *choices = &entries->reading->choices;
    *choices = (Choices){.about = "year"};
    double listed = MISSING;
    for (const Entry *entry = entries->entries; entry < entries->entries + entries->count;
         entry++) {
        if (isnan(entry->value) || floor(entry->time) == listed)
            continue;
        listed = floor(entry->time);
        NOTE(&choices->labels, entries->arena, "%.0f", listed);
    }
    return choices_refuse(entries->query->path, choices, "--select", error);
}

/* A year in which a border moved is given twice, as 1990- and 1990+. */
static bool check_one_spelling(Entries *entries, Error *error) {
    const Sheet *sheet = entries->sheet;
    const char *first = entries->entries[0].record->time;
    for (size_t i = 1; i < entries->count && sheet->time != NO_COLUMN; i++) {
        const char *other = entries->entries[i].record->time;
        if (strcmp(first, other) == 0)
            continue;
        if (!entries_repeat(entries))
            return true;
        Choices *choices = &entries->reading->choices;
        *choices = (Choices){.about = sheet->columns[sheet->time].heading};
        NOTE(&choices->labels, entries->arena, "%s=%s", choices->about, first);
        NOTE(&choices->labels, entries->arena, "%s=%s", choices->about, other);
        return choices_refuse(entries->query->path, choices, "--select", error);
    }
    return true;
}

bool entries_keep_one_time(Entries *entries, Error *error) {
    const DataQuery *query = entries->query;
    double first = MISSING;
    double latest = MISSING;
    double chosen = MISSING;
    for (const Entry *entry = entries->entries; entry < entries->entries + entries->count;
         entry++) {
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
    bool future = unsettled && floor(latest) > present_year();
    if (future && query->asks_year)
        return ask_year(entries, error);
    if (future)
        REMARK(entries, "CHECK the year: %s is in the future, so these ages are a projection",
               number_time(latest).text);
    if (unsettled)
        REMARK(entries, "took the latest of the years %s to %s (--select YEAR takes another)",
               number_time(first).text, number_time(latest).text);
    entries->reading->time = isnan(chosen) ? latest : chosen;
    size_t kept = 0;
    for (size_t i = 0; i < entries->count; i++)
        if (entries->entries[i].time == entries->reading->time)
            entries->entries[kept++] = entries->entries[i];
    entries->count = kept;
    return check_one_spelling(entries, error);
}
