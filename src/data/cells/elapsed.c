#include "../entries/entries.h"

#include <string.h>

/* Timestamps over a longer span are dates, unless two share a day. */
static const double LONGEST_HOURS = 31 * 24;

typedef struct {
    const char *name, *words;
    double hours;
} Unit;

static const Unit UNITS[] = {
    {"second", "s|sec|secs|second|seconds", 1.0 / 3600},
    {"minute", "min|mins|minute|minutes", 1.0 / 60},
    {"hour", "h|hr|hrs|hour|hours", 1},
    {"day", "d|day|days", 24},
    {"week", "wk|wks|week|weeks", 24 * 7},
};

/* A clock that goes back, other than to start a replicate, may have passed midnight. */
static const Entry *turns_back(const Entries *entries) {
    const Entry *back = NULL;
    const Entry *first = NULL;
    double last = MISSING;
    bool rises = false;
    FOR_EACH (entry, entries->entries, entries->count) {
        if (isnan(entry->time))
            continue;
        if (entry->time >= 24)
            return NULL;
        first = first ? first : entry;
        rises |= entry->time > last;
        back = !back && entry->time < last && entry->time != first->time ? entry : back;
        last = entry->time;
    }
    return rises ? back : NULL;
}

static bool assign_clocks(Entries *entries, const CellDate *dates, const char *heading,
                          Error *error) {
    /* Under "mm:ss" the same arithmetic gives minutes. */
    bool minutes = text_holds_word(heading, "mm ss|min sec|min s|m ss") &&
                   !text_holds_word(heading, "h|hh|hr|hours");
    for (size_t i = 0; i < entries->count; i++) {
        Entry *entry = &entries->entries[i];
        if (dates[i].precision == DATE_CLOCK)
            entry->time = dates[i].hours;
        else if (strpbrk(entry->record->time, "123456789") && *entry->record->time <= '9')
            return REFUSE_ENTRY(error, entries, entry, "'%s' is not a clock time, as others are",
                                entry->record->time);
    }
    const Entry *back = turns_back(entries);
    if (back)
        return REFUSE_ENTRY(error, entries, back,
                            "the clock goes back at %s; add the dates, or count on past 24:00",
                            back->record->time);
    entries->reading->unit = minutes ? "minute" : "hour";
    REMARK(entries, "the clock times are read as %ss", entries->reading->unit);
    return true;
}

static void assign_timestamps(Entries *entries, const CellDate *dates) {
    const CellDate *first = NULL;
    const CellDate *last = NULL;
    double latest = MISSING;
    bool varies = false;
    bool share_a_day = false;
    FOR_EACH (date, dates, entries->count) {
        if (!date->precision)
            continue;
        if (date->precision != DATE_DAY)
            return;
        bool differs = last && date->hours != last->hours;
        varies |= differs;
        share_a_day |= differs && date_time(date) == date_time(last);
        first = !first || date_hours(date) < date_hours(first) ? date : first;
        latest = fmax(latest, date_hours(date));
        last = date;
    }
    if (!varies || (!share_a_day && latest - date_hours(first) > LONGEST_HOURS))
        return;
    for (size_t i = 0; i < entries->count; i++)
        if (dates[i].precision)
            entries->entries[i].time =
                round((date_hours(&dates[i]) - date_hours(first)) * 3600) / 3600;
    entries->reading->unit = "hour";
    REMARK(entries, "the times are hours from %s", entries->entries[first - dates].record->time);
}

/* The unit of "30 min" or "1.5h", and its number; or NULL. */
static const Unit *unit_in(const char *text, double *amount) {
    size_t length = strspn(text, "0123456789.,");
    if (length == 0 || !text[length])
        return NULL;
    Rest digits = plain_of(text);
    digits.text[length < sizeof digits.text ? length : 0] = '\0';
    *amount = cell_value(digits.text);
    /* The 1990s are a decade. */
    if (length == 4 && text[3] == '0' && strcmp(text + length, "s") == 0 && *amount >= 1500 &&
        *amount <= 2100)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(UNITS); i++)
        if (text_is_word(text + length, UNITS[i].words))
            return &UNITS[i];
    return NULL;
}

/* Mixed units are all turned into the largest. */
static void assign_units(Entries *entries) {
    const Unit *largest = NULL;
    double amount = 0;
    for (size_t i = 0; i < entries->count; i++) {
        const Unit *unit = unit_in(entries->entries[i].record->time, &amount);
        largest = unit && (!largest || unit > largest) ? unit : largest;
    }
    for (size_t i = 0; i < entries->count && largest; i++) {
        const Unit *unit = unit_in(entries->entries[i].record->time, &amount);
        if (unit)
            entries->entries[i].time = amount * (unit->hours / largest->hours);
        entries->reading->unit = largest->name;
    }
}

bool elapsed_assign(Entries *entries, const CellDate *dates, const char *heading, Error *error) {
    bool dated = false;
    for (size_t i = 0; i < entries->count; i++) {
        if (dates[i].precision == DATE_CLOCK)
            return assign_clocks(entries, dates, heading, error);
        dated |= dates[i].precision != DATE_NONE;
    }
    if (dated)
        assign_timestamps(entries, dates);
    else
        assign_units(entries);
    return true;
}
