#include "entries.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define SUMMARY_WORDS                                                                              \
    TOTAL_WORDS "|sum|mean|average|change|growth|increase|difference|min|max|minimum|maximum|"     \
                "sd|source|note|notes"

/* Days from 1905 to 2119, as spreadsheets count them. */
static const Range SERIAL_DAYS = {2600, 80000};

static double plain_time(const char *text) {
    CellNumber number = cell_number(text);
    /* "500 BP" counts backwards, so its letters are no flag. */
    if (number.flagged && text_holds_word(text, "bp|ka|kya|ma|mya|ya"))
        return MISSING;
    /* 1.991 could be a year with a thousands mark; 1.5 could not. */
    double grouped = fmax(number.value[MARK_POINT], number.value[MARK_COMMA]);
    bool year = grouped >= 1500 && grouped <= 2200 && strchr(text, ',');
    return year || isnan(number.value[MARK_POINT]) ? grouped : number.value[MARK_POINT];
}

static const char *time_heading(const Sheet *sheet) {
    return sheet->time == NO_COLUMN ? "" : sheet->columns[sheet->time].heading;
}

static CellDate date_of(const Sheet *sheet, const Record *record) {
    CellDate date = cell_date(record->time);
    double days = date.precision ? 0 : plain_time(record->time);
    if (days > SERIAL_DAYS.low && days < SERIAL_DAYS.high &&
        text_holds_word(time_heading(sheet), "date|datum|fecha"))
        return date_from_serial(days);
    if (date.precision == DATE_YEAR && record->month) {
        Parts month = parts_of(record->month);
        bool valid = month.count == 1 && month.value[0] >= 1 && month.value[0] <= 12;
        date.precision = valid ? DATE_MONTH : DATE_YEAR;
        date.month = valid ? (int)month.value[0] : 1;
    }
    return date;
}

/* 2008-09 is a season, and "2008 3" a year with a footnote, unless the column has real months. */
static void settle_seasons(Entries *entries, CellDate *dates) {
    const CellDate *doubtful = NULL;
    bool years = false;
    FOR_EACH (date, dates, entries->count) {
        if (date->precision > DATE_YEAR && !date->or_season && !date->or_footnote)
            return;
        years |=
            date->precision == DATE_YEAR ||
            (doubtful && date->or_season && doubtful->or_season && date->year != doubtful->year);
        doubtful = !doubtful && date->precision == DATE_MONTH ? date : doubtful;
    }
    if (!doubtful || !years)
        return;
    REMARK(entries, "%s is read as the year %d", entries->entries[doubtful - dates].record->time,
           doubtful->year);
    FOR_EACH (date, dates, entries->count)
        if (date->precision == DATE_MONTH)
            *date = date_of_year(date->year);
}

/* 202011 is a month if every number in the column can be one. */
static void settle_digits(Entries *entries, CellDate *dates) {
    for (size_t i = 0; i < entries->count; i++) {
        const char *text = entries->entries[i].record->time;
        if (isdigit((unsigned char)*text) && !dates[i].precision &&
            !date_from_digits(text).precision)
            return;
    }
    if (text_holds_word(time_heading(entries->sheet), "s|sec|seconds|min|minutes|hours|generation"))
        return;
    for (size_t i = 0; i < entries->count; i++)
        if (!dates[i].precision)
            dates[i] = date_from_digits(entries->entries[i].record->time);
}

static int marked_year(const char *text) {
    double year = cell_number(text).value[MARK_COMMA];
    return year >= 1500 && year <= 2200 && text[1] == '.' ? (int)year : 0;
}

/* 2.019 has a thousands mark under "Year", or between semicolons if every time is such a year. */
static void settle_marked_years(Entries *entries, CellDate *dates) {
    bool named = text_is_word(time_heading(entries->sheet), "year|jahr|ano|anno|annee|jaar");
    bool all = entries->sheet->dialect.separator == ';';
    for (size_t i = 0; i < entries->count && all; i++)
        all = !dates[i].precision && marked_year(entries->entries[i].record->time);
    for (size_t i = 0; i < entries->count && (named || all); i++)
        if (!dates[i].precision && marked_year(entries->entries[i].record->time))
            dates[i] = date_of_year(marked_year(entries->entries[i].record->time));
    if (all && !named)
        REMARK(entries, "%s is read as the year %d", entries->entries[0].record->time,
               dates[0].year);
}

/* Two digits each, with a step across the end of a century: 98, 99, 00. */
static void settle_short_years(Entries *entries, CellDate *dates) {
    bool crosses = false;
    const char *before = NULL, *heading = time_heading(entries->sheet);
    FOR_EACH (entry, entries->entries, entries->count) {
        const char *text = entry->record->time;
        if (!isdigit((unsigned char)*text))
            continue;
        if (!isdigit((unsigned char)text[1]) || text[2])
            return;
        crosses |= before && abs(*text - *before) >= 8 && text_holds_word(heading, YEAR_WORDS);
        before = text;
    }
    for (size_t i = 0; i < entries->count && crosses; i++) {
        const char *text = entries->entries[i].record->time;
        if (isdigit((unsigned char)*text))
            dates[i] = (CellDate){DATE_YEAR, (int)date_full_year(strtol(text, NULL, 10)), 1, 1,
                                  .short_year = true};
    }
}

/* What the dates show, taken together. */
typedef struct {
    const Entry *day_first, *month_first, *swappable;
    bool day_varies, month_varies, clock_varies, short_years;
    int precisions; /* a bit for each */
} Dates;

static Dates survey(const Entries *entries, const CellDate *dates) {
    Dates seen = {0};
    const CellDate *first = NULL;
    for (size_t i = 0; i < entries->count; i++) {
        const CellDate *date = &dates[i];
        if (!date->precision)
            continue;
        first = first ? first : date;
        seen.day_first = date->day_first ? &entries->entries[i] : seen.day_first;
        seen.month_first = date->month_first ? &entries->entries[i] : seen.month_first;
        seen.swappable =
            date->swappable && date->day != date->month ? &entries->entries[i] : seen.swappable;
        seen.day_varies |= date->day != first->day;
        seen.month_varies |= date->month != first->month;
        seen.clock_varies |= date->hours != first->hours;
        seen.short_years |= date->short_year;
        seen.precisions |= 1 << date->precision;
    }
    return seen;
}

static void swap_days(CellDate *dates, size_t count) {
    FOR_EACH (date, dates, count) {
        int day = date->day;
        date->day = date->swappable ? date->month : day;
        date->month = date->swappable ? day : date->month;
    }
}

/* Swaps dates such as 3/4/2020 if they have the month first. */
static bool settle_order(Entries *entries, CellDate *dates, const Dates *seen, Error *error) {
    const char *told = entries->query->dates;
    if (seen->day_first && seen->month_first)
        return REFUSE_ENTRY(error, entries, seen->month_first,
                            "%s has the month first, but %s has the day first",
                            seen->month_first->record->time, seen->day_first->record->time);
    if (told ? text_same(told, "mdy") : seen->month_first != NULL)
        swap_days(dates, entries->count);
    if (told || !seen->swappable || seen->day_first || seen->month_first ||
        !(seen->day_varies || seen->month_varies))
        return true;
    if (seen->day_varies && seen->month_varies)
        return REFUSE_ENTRY(error, entries, seen->swappable,
                            "%s could have the day or the month first",
                            seen->swappable->record->time) ||
               HINT(error, "dates dmy") || HINT(error, "dates mdy");
    /* The same day of each month is a monthly series, but readings by the clock run over days. */
    bool swap = seen->clock_varies ? seen->month_varies : seen->day_varies;
    if (swap)
        swap_days(dates, entries->count);
    REMARK(entries, "dates such as %s are read %s first (--dates changes that)",
           seen->swappable->record->time, swap ? "month" : "day");
    return true;
}

static const char *unit_of(const Sheet *sheet, const Dates *seen) {
    static const char *const units[][2] = {{"hour", "hour|hours|hr|hrs|h"},
                                           {"day", "day|days"},
                                           {"week", "week|weeks"},
                                           {"month", "month|months"},
                                           {"minute", "minute|minutes|min"},
                                           {"generation", "generation|generations"},
                                           {"second", "seconds|time sec|time s"}};
    /* Elapsed times along a row have their heading in its first cell. */
    const char *heading =
        sheet->wide && sheet->short_times ? sheet->columns[0].heading : time_heading(sheet);
    for (size_t i = 0; i < COUNT_OF(units) && seen->precisions <= 1 << DATE_YEAR; i++)
        if (text_holds_word(heading, units[i][1]))
            return units[i][0];
    return "year";
}

/* Whether a label says that its row sums up or comments on the others. */
static bool is_summary(const char *text) {
    AgeLabel label = age_label_parse(text);
    return cell_number(text).missing || label.kind == LABEL_TOTAL || label.statistic ||
           text_holds_word(text, SUMMARY_WORDS);
}

/* A figure without a time is left out only if its label explains it. */
static bool drop_untimed(Entries *entries, const Entry *entry, size_t *reported, Error *error) {
    const Record *record = entry->record;
    if (isnan(cell_value(record->figure)) || *reported == record->line)
        return true;
    if (isdigit((unsigned char)*record->time) || !is_summary(record->time))
        return REFUSE_ENTRY(error, entries, entry, "'%s' is not a year or a date", record->time);
    if (entries->remarks.count < 8)
        REMARK(entries, "left out line %zu, which has %s%s%s for a time", record->line,
               *record->time ? "'" : "nothing", record->time, *record->time ? "'" : "");
    *reported = record->line;
    return true;
}

/* Entries that have a time already keep it. */
static bool assign_times(Entries *entries, const CellDate *dates, const Dates *seen, Error *error) {
    bool yearly = !seen->day_varies && !seen->month_varies;
    /* Some files list years, then the same again by quarter and by month. */
    bool years_only = seen->precisions & 1 << DATE_YEAR &&
                      seen->precisions & (1 << DATE_QUARTER | 1 << DATE_MONTH);
    size_t kept = 0;
    size_t reported = 0;

    bool elapsed = false;
    for (size_t i = 0; i < entries->count; i++) {
        Entry entry = entries->entries[i];
        CellDate date = dates[i];
        elapsed |= !isnan(entry.time);
        entry.time = !isnan(entry.time) ? entry.time
                     : !date.precision  ? plain_time(entry.record->time)
                     : yearly           ? date.year
                                        : date_time(&date);
        if (isnan(entry.time) && !drop_untimed(entries, &entry, &reported, error))
            return false;
        if (!isnan(entry.time) && !(years_only && date.precision > DATE_YEAR))
            entries->entries[kept++] = entry;
    }
    entries->count = kept;
    if (years_only)
        REMARK(entries, "left out the quarterly and monthly rows");
    else if (yearly && !elapsed && seen->precisions > 1 << DATE_YEAR && !entries->sheet->has_ages)
        REMARK(entries, "the dates fall on one day of the year, so each is read as its year");
    if (seen->short_years)
        REMARK(entries, "two-digit years are read as the latest that are not in the future");
    return true;
}

/* Under "Year BC", 500 is -500. */
static void count_backwards(Entries *entries) {
    const char *heading = time_heading(entries->sheet);
    if (!text_holds_word(heading, "bc|bce") || text_holds_word(heading, "ad|ce"))
        return;
    for (size_t i = 0; i < entries->count; i++)
        if (entries->entries[i].time <= 0)
            return;
    for (size_t i = 0; i < entries->count; i++)
        entries->entries[i].time *= -1;
    REMARK(entries, "the years are BC, so they are read as below zero");
}

bool entries_read_times(Entries *entries, Error *error) {
    if (!entries->sheet->has_times)
        return true;

    CellDate *dates = heap_new(entries->count, sizeof *dates);
    for (size_t i = 0; i < entries->count; i++)
        dates[i] = date_of(entries->sheet, entries->entries[i].record);
    settle_marked_years(entries, dates);
    settle_digits(entries, dates);
    settle_short_years(entries, dates);
    settle_seasons(entries, dates);
    Dates seen = survey(entries, dates);

    entries->reading->unit = unit_of(entries->sheet, &seen);
    bool good = settle_order(entries, dates, &seen, error) &&
                elapsed_assign(entries, dates, time_heading(entries->sheet), error) &&
                assign_times(entries, dates, &seen, error);
    free(dates);
    if (good)
        count_backwards(entries);
    return good;
}
