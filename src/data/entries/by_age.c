/* Figures by age that need not be counts. */
#include "entries.h"

#include <math.h>

static void take_figure(AgeGroup *group, const Entry *entry, bool *apart) {
    SexWord sex = entry->record->sex;
    if (sex == SEX_MALE || sex == SEX_FEMALE) {
        group->people[sex == SEX_MALE ? MALE : FEMALE] = entry->value;
        *apart = true;
    } else if (isnan(group->people[MALE]) && isnan(group->people[FEMALE])) {
        group->people[MALE] = group->people[FEMALE] = entry->value;
    }
}

/* A table may give only the age at which each group begins: 0, 1, 5, 10. */
static void widen_starts(AgeGroup *groups, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (groups[i].to != groups[i].from && groups[i].to >= 0)
            return;
    for (size_t i = 0; i < count; i++)
        if (groups[i].to >= 0)
            groups[i].to = i + 1 < count ? groups[i + 1].from - 1
                           : i > 0       ? 2 * groups[i].from - groups[i - 1].from - 1
                                         : groups[i].to;
}

bool entries_make_rates(Entries *entries, Error *error) {
    AgeTable *table = &entries->reading->ages;
    AgeGroup *groups = arena_new(entries->arena, entries->count, sizeof *groups);
    size_t count = 0;
    FOR_EACH (entry, entries->entries, entries->count) {
        AgeLabel age = entry->age;
        if (age.kind == LABEL_OTHER && !isnan(entry->value) && !age.statistic &&
            !text_holds_word(entry->record->age, "tfr|total|rate|mean"))
            return REFUSE_ENTRY(error, entries, entry, "'%s' is not understood as an age group",
                                entry->record->age);
        if (age.kind == LABEL_AGES && isnan(entry->value))
            NOTE(&entries->reading->notes, entries->arena, "CHECK %s:%zu: ages %s have no figure",
                 entries->query->path, entry->record->line, entry->record->age);
        if (age.kind != LABEL_AGES || age.from < 0 || isnan(entry->value))
            continue;
        int to = age.to < 0 ? OPEN_ENDED : age.to;
        const AgeGroup *last = count > 0 ? &groups[count - 1] : NULL;
        if (last && (last->from != age.from || last->to != to) &&
            (last->to < 0 || last->to >= age.from))
            return REFUSE_ENTRY(error, entries, entry, "ages %s overlap the group before",
                                entry->record->age);
        if (!last || last->from != age.from)
            groups[count++] = (AgeGroup){age.from, to, {MISSING, MISSING}};
        take_figure(&groups[count - 1], entry, &table->has_sexes);
    }
    widen_starts(groups, count);
    table->groups = groups;
    table->count = count;
    return count > 0 || REFUSE(error, "%s: there are no figures by age", entries->query->path);
}
