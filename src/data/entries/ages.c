#include "entries.h"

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
    Counts total; /* as its row states it */
    double unstated;
    SexWord only; /* the one sex that every figure is of, or SEX_NONE */
} Gathered;

static const Counts NO_COUNTS = {{MISSING, MISSING, MISSING, MISSING}, {.record = NULL}};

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

static void add_group(Gathered *gathered, const Counts *counts, int from, int to) {
    if (isnan(total_of(counts)))
        return;
    gathered->groups[gathered->count] = (AgeGroup){from, to, {1, 1}};
    gathered->counts[gathered->count++] = *counts;
}

/* A small place's table may have no row for a great age that nobody has. */
static void fill_empty_ages(Entries *entries, Gathered *gathered, const Counts *counts) {
    enum { GREAT_AGE = 85, FEW = 30 };
    const AgeGroup *last = gathered->count > 0 ? &gathered->groups[gathered->count - 1] : NULL;
    int from = counts->entry.age.from;
    if (!last || last->from != last->to || last->to < GREAT_AGE || from <= last->to + 1 ||
        total_of(&gathered->counts[gathered->count - 1]) > FEW)
        return;
    Counts nobody = *counts;
    for (size_t i = 0; i < COUNT_OF(nobody.by_sex); i++)
        nobody.by_sex[i] *= 0;
    REMARK(entries, "took it that nobody is aged %s, which has no row",
           age_label_format(last->to + 1, from - 1).text);
    add_group(gathered, &nobody, last->to + 1, from - 1);
}

static void take_label(Entries *entries, Gathered *gathered, const Counts *counts,
                       Counts *last_open) {
    const Entry *entry = &counts->entry;
    AgeLabel age = entry->age;
    if (age.kind == LABEL_AGES)
        fill_empty_ages(entries, gathered, counts);
    if (age.kind == LABEL_TOTAL)
        gathered->total = *counts;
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
    Gathered gathered = {.groups = arena_new(entries->arena, 2 * entries->count, sizeof(AgeGroup)),
                         .counts = arena_new(entries->arena, 2 * entries->count, sizeof(Counts)),
                         .total = NO_COUNTS,
                         .only = entries->entries->record->sex};
    Counts counts = NO_COUNTS;
    Counts last_open = NO_COUNTS;
    const Entry *end = entries->entries + entries->count;
    for (const Entry *entry = entries->entries; entry < end; entry++) {
        /* Men are often entered below zero, so that a spreadsheet draws them to the left. */
        double *count = &counts.by_sex[entry->record->sex];
        *count = fmax(*count, entry->record->sex == SEX_MALE ? fabs(entry->value) : entry->value);
        counts.entry = *entry;
        if (gathered.only != entry->record->sex || gathered.only == SEX_BOTH)
            gathered.only = SEX_NONE;
        if (entry + 1 < end && entry[1].age.kind == entry->age.kind &&
            entry[1].age.from == entry->age.from && entry[1].age.to == entry->age.to)
            continue;
        take_label(entries, &gathered, &counts, &last_open);
        counts = NO_COUNTS;
    }
    int next = 0;
    FOR_EACH (group, gathered.groups, gathered.count)
        next = group->to >= next ? group->to + 1 : next;
    if (next <= OLDEST_AGE)
        add_group(&gathered, &last_open, next, OPEN_ENDED);
    return gathered;
}

static bool hint_at_totals(const Entries *entries, Error *error) {
    const Sheet *sheet = entries->sheet;
    for (size_t i = 0; i < sheet->count; i++) {
        const SheetColumn *column = &sheet->columns[i];
        if (column->wanted && (column->age ? strcmp(column->age, "total") == 0
                                           : column->sex != SEX_MALE && column->sex != SEX_FEMALE))
            (void)HINT(error, "as %zu=ignore", i + 1);
    }
    return entries->scan->both_sexes &&
           HINT(error, "select %s!=%s", sheet->columns[sheet->sex].heading,
                entries->scan->both_sexes);
}

/* Both sexes together may hold a few people of neither, and each figure may have been rounded. */
static bool check_sexes(const Entries *entries, const Counts *counts, Error *error) {
    const Sheet *sheet = entries->sheet;
    double summed = counts->by_sex[SEX_MALE] + counts->by_sex[SEX_FEMALE];
    double stated = fmax(counts->by_sex[SEX_BOTH], counts->by_sex[SEX_NONE]);
    if (!(fabs(stated - summed) >
          0.05 * summed + (sheet->coded_sexes ? 2 : entries->rounding * 2 + 10)))
        return true;
    if (sheet->coded_sexes)
        return REFUSE_ENTRY(error, entries, &counts->entry,
                            "the sex codes 1 and 2 do not add up to the third") ||
               HINT(error, "as %d=key", sheet->sex + 1);
    return REFUSE_ENTRY(error, entries, &counts->entry,
                        "at ages %s men and women add up to %s, but the total is %s",
                        counts->entry.record->age, number_plain(summed).text,
                        number_plain(stated).text) ||
           hint_at_totals(entries, error);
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
    if (!check_sexes(entries, counts, error))
        return false;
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

static bool hint_at_label(const Entries *entries, const char *label, Error *error) {
    const Sheet *sheet = entries->sheet;
    return sheet->age == NO_COLUMN
               ? HINT(error, "as %s=ignore", label) || hint_at_totals(entries, error)
               : HINT(error, "select %s!=%s", sheet->columns[sheet->age].heading, label);
}

/* Every figure is of an age group, a total, unstated ages, or a statistic such as a median. */
static bool check_labels(Entries *entries, Error *error) {
    size_t noted = 0;
    FOR_EACH (entry, entries->entries, entries->count) {
        const Record *record = entry->record;
        if (entry->age.kind != LABEL_OTHER || isnan(entry->value) || record->line == noted)
            continue;
        if (!heading_is_derived(record->age) && !text_holds_word(record->age, "mean|average|index"))
            return REFUSE_ENTRY(error, entries, entry,
                                "'%s' is not understood as an age group, such as 5-9 or 85+",
                                record->age) ||
                   hint_at_label(entries, record->age, error);
        if (entries->remarks.count < 8)
            REMARK(entries, "left out line %zu, '%s', which is no count of people", record->line,
                   record->age);
        noted = record->line;
    }
    return true;
}

/* The coarsest of 1000, 500, 100, 50 and so on to which every figure may have been rounded. */
static double rounding_step(const Entries *entries) {
    double step = 1e6;
    bool halve = true;
    for (size_t i = 0; i < entries->count && step > 1e-6;) {
        const Entry *entry = &entries->entries[i];
        double steps = entry->value / step;
        if (entry->age.kind == LABEL_AGES && fabs(steps - round(steps)) > 1e-9 * fabs(steps)) {
            step /= halve ? 2 : 5;
            halve = !halve;
        } else {
            i++;
        }
    }
    return step;
}

static bool check_total(Entries *entries, const Gathered *gathered, double total, Error *error) {
    const AgeTable *ages = &entries->reading->ages;
    const double *stated = gathered->total.by_sex;

    if (isnan(stated[SEX_MALE]) != isnan(stated[SEX_FEMALE]) &&
        isnan(fmax(stated[SEX_BOTH], stated[SEX_NONE])) && ages->has_sexes) {
        total = 0;
        for (size_t i = 0; i < ages->count; i++)
            total += ages->groups[i].people[isnan(stated[SEX_MALE]) ? FEMALE : MALE];
    }
    double figures = (double)ages->count * (ages->has_sexes ? 2 : 1) + 1;
    double slack = fmax(1e-6 * total, fmin(figures * entries->rounding / 2, 0.02 * total));
    double missed = total_of(&gathered->total) - total;
    if (!(fabs(missed) > slack && fabs(missed - gathered->unstated) > slack))
        return true;
    return REFUSE_ENTRY(error, entries, &gathered->total.entry,
                        "the age groups add up to %s, but the total is %s; look for a missing or "
                        "mistyped group",
                        number_plain(total + gathered->unstated).text,
                        number_plain(total_of(&gathered->total)).text) ||
           hint_at_label(entries, gathered->total.entry.record->age, error);
}

static const char *in_year(const Entries *entries) {
    double time = entries->reading->time;
    return isnan(time) ? "" : arena_format(entries->arena, " in %s", number_time(time).text);
}

static void note_empty_top(Entries *entries) {
    const Reading *reading = entries->reading;
    int top = reading->ages.groups[reading->ages.count - 1].to;
    for (size_t i = 0; i < entries->count && top != OPEN_ENDED; i++) {
        const Entry *entry = &entries->entries[i];
        if (entry->age.kind == LABEL_AGES &&
            (entry->age.from > top || entry->age.from == AFTER_THE_REST)) {
            REMARK(entries, "CHECK line %zu: %s has no count%s, so nobody is older than %d",
                   entry->record->line, entry->record->age, in_year(entries), top);
            return;
        }
    }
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
    if (!isnan(total_of(&gathered->total)))
        REMARK(entries, "left out the total row, which agrees at %s",
               number_plain(total_of(&gathered->total)).text);
    if (entries->sheet->coded_sexes)
        REMARK(entries, "took the sex code 1 for male and 2 for female");
    note_empty_top(entries);
    if (gathered->only != SEX_NONE)
        REMARK(entries, "CHECK: these are all %s; the %s are missing",
               gathered->only == SEX_MALE ? "men" : "women",
               gathered->only == SEX_MALE ? "women" : "men");
    else if (!reading->ages.has_sexes)
        REMARK(entries, "men and women are not counted apart, so models take equal halves");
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
        if (gathered->only) {
            groups[next].people[gathered->only == SEX_MALE ? MALE : FEMALE] = totals[next];
            groups[next].people[gathered->only == SEX_MALE ? FEMALE : MALE] = 0;
        }
        *total += used[i] ? totals[reading->ages.count++] : 0;
    }
    reading->ages.has_sexes |= gathered->only != SEX_NONE;
    return age_groups_check(groups, reading->ages.count, error) ||
           PLACED(error, "%s", entries->query->path);
}

bool entries_make_ages(Entries *entries, Error *error) {
    const Reading *reading = entries->reading;
    if (!check_labels(entries, error))
        return false;
    entries->rounding = rounding_step(entries);
    Gathered gathered = gather(entries);
    double total = 0;
    if (gathered.count == 0)
        return REFUSE(error, "%s: %s has no counts by age", entries->query->path, reading->name);
    if (!keep_chain(entries, &gathered, &total, error) ||
        !check_total(entries, &gathered, total, error))
        return false;
    report_left_out(entries, &gathered, total);
    const AgeGroup *last = &reading->ages.groups[reading->ages.count - 1];
    const char *counts = reading->counts;
    const char *multiple =
        counts ? arena_format(entries->arena, "%.*s ", (int)strlen(counts) - 1, counts) : "";
    entries->summary =
        arena_format(entries->arena, "%zu age groups up to %s, %s %speople%s", reading->ages.count,
                     age_label_format(last->from, last->to).text, number_plain(total).text,
                     multiple, in_year(entries));
    return true;
}

AgeTable data_whole_ages(Arena *arena, const Reading *reading) {
    AgeTable ages = reading->ages;
    AgeGroup *groups = arena_copy(arena, ages.groups, ages.count, sizeof *groups);
    for (size_t i = 0; i < ages.count; i++) {
        double others = reading->totals[i] - groups[i].people[MALE] - groups[i].people[FEMALE];
        for (Sex sex = 0; sex < SEXES; sex++)
            groups[i].people[sex] += others / SEXES;
    }
    ages.groups = groups;
    return ages;
}
