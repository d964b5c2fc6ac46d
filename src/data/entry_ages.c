#include "entries.h"

#include "age_chain.h"

#include <string.h>

/* The figures of one age group, or of one kind of remainder. MISSING where the file has none. */
typedef struct {
    double by_sex[SEX_BOTH + 1];
    Entry entry;
} Counts;

typedef struct {
    AgeGroup *groups;
    Counts *counts;
    size_t count;
    double stated_total, unstated;
} Gathered;

static const Counts NO_COUNTS = {{MISSING, MISSING, MISSING, MISSING}, {.record = NULL}};

/* Keeps one year's entries: the one asked for, or else the latest. */
static bool keep_one_time(Entries *entries, Error *error) {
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
    if (isnan(chosen) && first < latest)
        REMARK(entries, "took the latest of the years %s to %s (--select YEAR takes another)",
               number_time(first).text, number_time(latest).text);
    entries->reading->time = isnan(chosen) ? latest : chosen;
    size_t kept = 0;
    for (size_t i = 0; i < entries->count; i++)
        if (entries->entries[i].time == entries->reading->time)
            entries->entries[kept++] = entries->entries[i];
    entries->count = kept;
    return true;
}

static double total_of(const Counts *counts) {
    double stated = fmax(counts->by_sex[SEX_BOTH], counts->by_sex[SEX_NONE]);
    double male = counts->by_sex[SEX_MALE];
    double female = counts->by_sex[SEX_FEMALE];
    double summed = isnan(male) ? female : isnan(female) ? male : male + female;
    /* A total a little above men plus women counts people of neither; far above, it is something
     * else. */
    bool both = !isnan(male) && !isnan(female);
    return isnan(stated) || (both && !(stated >= summed && stated <= 1.05 * summed)) ? summed
                                                                                     : stated;
}

static int next_after(const Gathered *gathered) {
    int next = 0;
    for (size_t i = 0; i < gathered->count; i++)
        next = gathered->groups[i].to >= next ? gathered->groups[i].to + 1 : next;
    return next;
}

static void add_group(Gathered *gathered, const Counts *counts, int from, int to) {
    if (isnan(total_of(counts)))
        return;
    gathered->groups[gathered->count] = (AgeGroup){from, to, {1, 1}};
    gathered->counts[gathered->count++] = *counts;
}

static void take_label(Entries *entries, Gathered *gathered, const Counts *counts,
                       Counts *last_open) {
    const Entry *entry = &counts->entry;
    AgeLabel age = entry->age;
    if (age.kind == LABEL_TOTAL)
        gathered->stated_total = total_of(counts);
    else if (age.kind == LABEL_UNSTATED)
        gathered->unstated = fmax(0, total_of(counts));
    else if (age.kind == LABEL_AGES && age.from == AFTER_THE_REST)
        *last_open = *counts;
    else if (age.kind == LABEL_AGES)
        add_group(gathered, counts, age.from, age.to);
    if (age.mangled)
        REMARK(entries, "read '%s' as %s, which a spreadsheet had turned into a date",
               entry->record->age, age_label_format(age.from, age.to).text);
}

static Gathered gather(Entries *entries) {
    Gathered gathered = {arena_new(entries->arena, entries->count, sizeof(AgeGroup)),
                         arena_new(entries->arena, entries->count, sizeof(Counts)), 0, MISSING, 0};
    Counts counts = NO_COUNTS;
    Counts last_open = NO_COUNTS;
    const Entry *end = entries->entries + entries->count;
    for (const Entry *entry = entries->entries; entry < end; entry++) {
        /* Men are often entered below zero, so that a spreadsheet draws them to the left. */
        double *count = &counts.by_sex[entry->record->sex];
        *count = fmax(*count, entry->record->sex == SEX_MALE ? fabs(entry->value) : entry->value);
        counts.entry = *entry;
        if (entry->age.kind == LABEL_OTHER && !isnan(entry->value) && entries->remarks.count < 8 &&
            (entry == entries->entries || entry[-1].record->line != entry->record->line))
            REMARK(entries, "left out line %zu, '%s', which is no age group", entry->record->line,
                   entry->record->age);
        if (entry + 1 < end && entry[1].age.kind == entry->age.kind &&
            entry[1].age.from == entry->age.from && entry[1].age.to == entry->age.to)
            continue;
        take_label(entries, &gathered, &counts, &last_open);
        counts = NO_COUNTS;
    }
    if (next_after(&gathered) <= OLDEST_AGE)
        add_group(&gathered, &last_open, next_after(&gathered), OPEN_ENDED);
    return gathered;
}

static bool fill_group(Entries *entries, const Counts *counts, AgeGroup *group, double *total,
                       Error *error) {
    double male = counts->by_sex[SEX_MALE];
    double female = counts->by_sex[SEX_FEMALE];
    bool has_sexes = entries->reading->ages.has_sexes;
    *total = total_of(counts);
    if (*total < 0 || female < 0)
        return REFUSE_ENTRY(error, entries, &counts->entry, "ages %s have a count below zero",
                            counts->entry.record->age);
    bool lacking = has_sexes && (isnan(male) || isnan(female));
    if (lacking && isnan(counts->by_sex[SEX_BOTH]) && isnan(counts->by_sex[SEX_NONE]))
        return REFUSE_ENTRY(error, entries, &counts->entry,
                            "ages %s have no count of %s; enter one, or 0",
                            counts->entry.record->age, isnan(male) ? "men" : "women");
    if (lacking)
        REMARK(entries, "ages %s lack a count for one sex, which is taken from the total",
               counts->entry.record->age);
    group->people[MALE] = !has_sexes || (isnan(male) && isnan(female)) ? *total / 2
                          : isnan(male)                                ? *total - female
                                                                       : male;
    group->people[FEMALE] = !has_sexes || isnan(female) ? *total - group->people[MALE] : female;
    return true;
}

static void report_left_out(Entries *entries, const Gathered *gathered, double total) {
    const Reading *reading = entries->reading;
    size_t subtotals = gathered->count - reading->ages.count;
    double others = total - ages_total(&reading->ages);
    if (subtotals > 0)
        REMARK(entries, "left out %zu subtotal%s", subtotals, subtotals > 1 ? "s" : "");
    if (gathered->unstated > 0)
        REMARK(entries, "left out %s people whose age is not stated",
               number_plain(gathered->unstated).text);
    if (others > 1e-9 * total)
        REMARK(entries, "the totals hold %s people who are in neither sex's count",
               number_plain(others).text);
    if (!isnan(gathered->stated_total))
        REMARK(entries, "left out the total row, which %s %s",
               fabs(gathered->stated_total - total - gathered->unstated) <= 1e-3 * total
                   ? "agrees at"
                   : "DISAGREES, at",
               number_plain(gathered->stated_total).text);
    if (!reading->ages.has_sexes)
        REMARK(entries, "there are no counts for both sexes, so models take equal halves");
}

static bool keep_chain(Entries *entries, Gathered *gathered, double *total, Error *error) {
    Reading *reading = entries->reading;
    bool *used = arena_new(entries->arena, gathered->count, sizeof *used);
    AgeGroup *groups = arena_new(entries->arena, gathered->count, sizeof *groups);
    double *totals = arena_new(entries->arena, gathered->count, sizeof *totals);
    if (!age_chain_pick(gathered->groups, gathered->count, used, error))
        return PLACED(error, "%s", entries->query->path);
    reading->ages.groups = groups;
    reading->totals = totals;
    for (size_t i = 0; i < gathered->count; i++)
        reading->ages.has_sexes |=
            !isnan(gathered->counts[i].by_sex[SEX_MALE] + gathered->counts[i].by_sex[SEX_FEMALE]);
    for (size_t i = 0; i < gathered->count; i++) {
        size_t next = reading->ages.count;
        groups[next] = gathered->groups[i];
        if (used[i] &&
            !fill_group(entries, &gathered->counts[i], &groups[next], &totals[next], error))
            return false;
        *total += used[i] ? totals[reading->ages.count++] : 0;
    }
    return age_groups_check(groups, reading->ages.count, error) ||
           PLACED(error, "%s", entries->query->path);
}

const char *entries_make_ages(Entries *entries, Error *error) {
    const Reading *reading = entries->reading;
    if (!keep_one_time(entries, error))
        return NULL;
    Gathered gathered = gather(entries);
    double total = 0;
    if (gathered.count == 0) {
        error_set(error, ERROR_INPUT, "%s: %s has no counts by age", entries->query->path,
                  reading->name);
        return NULL;
    }
    if (!keep_chain(entries, &gathered, &total, error))
        return NULL;
    report_left_out(entries, &gathered, total);
    const AgeGroup *last = &reading->ages.groups[reading->ages.count - 1];
    return arena_format(entries->arena, "%zu age groups up to %s, %s people%s%s",
                        reading->ages.count, age_label_format(last->from, last->to).text,
                        number_plain(total).text, isnan(reading->time) ? "" : " in ",
                        isnan(reading->time) ? "" : number_time(reading->time).text);
}
