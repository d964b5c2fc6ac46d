/* What looks wrong in a reading, whatever the language of its file. */
#include "entries.h"

#include "popdial/base/text.h"

#include <math.h>
#include <stdlib.h>

static int by_line(const void *a, const void *b) {
    const Record *first = ((const Entry *)a)->record;
    const Record *second = ((const Entry *)b)->record;
    return (first > second) - (first < second);
}

/* A file may run forwards or backwards, but not both. */
static void check_order(Entries *entries) {
    Entry *all = arena_copy(entries->arena, entries->entries, entries->count, sizeof *all);
    qsort(all, entries->count, sizeof *all, by_line);
    double direction = all[entries->count - 1].time - all->time;
    for (size_t i = 1; i < entries->count; i++) {
        if ((all[i].time - all[i - 1].time) * direction >= 0)
            continue;
        REMARK(entries, "CHECK line %zu: the time %s follows %s", all[i].record->line,
               all[i].record->time, all[i - 1].record->time);
        return;
    }
}

static void check_years(Entries *entries) {
    const Entry *first = entries->entries;
    const Entry *last = first + entries->count - 1;
    const Entry *stray = first->time < FIRST_YEAR ? first : last->time > LAST_YEAR ? last : NULL;
    const Sheet *sheet = entries->sheet;
    const SheetColumn *column = sheet->time == NO_COLUMN ? NULL : &sheet->columns[sheet->time];
    if (!text_same(entries->reading->unit, "year"))
        return;
    if (first->time > date_present_year())
        REMARK(entries,
               "CHECK the years: from %s on, all are in the future, as in another calendar",
               number_time(first->time).text);
    else if (column && sheet->short_times && (last->time > 10 * LAST_YEAR || entries->count == 1) &&
             !column->told && !text_holds_word(column->heading, "time|t|" YEAR_WORDS))
        REMARK(entries, "CHECK that '%s' holds times: it has %s", column->heading,
               last->record->time);
    else if (column && text_starts(column->heading, "column ") && !column->told &&
             first->time == 0 && last->time >= 60 && last->time <= OLDEST_AGE)
        REMARK(entries, "CHECK that column %d holds times; for ages, add --as %d=age",
               sheet->time + 1, sheet->time + 1);
    else if (stray && entries->count > 3 && first[1].time >= FIRST_YEAR &&
             last[-1].time <= LAST_YEAR && !cell_date(stray->record->time).precision)
        REMARK(entries, "CHECK line %zu: its year, %s, is unlike the others", stray->record->line,
               stray->record->time);
}

/* A lost decimal mark makes a figure hundreds of times its two nearest, which are alike. */
static void check_sizes(Entries *entries, size_t apart) {
    const Entry *all = entries->entries;
    for (size_t i = 0; entries->count >= 3 * apart && i < entries->count; i++) {
        const Entry *one = &all[i >= apart ? i - apart : i + 2 * apart];
        const Entry *other = &all[i + apart < entries->count ? i + apart : i - 2 * apart];
        double times = fabs(log10(all[i].value / one->value));
        bool aged = all[i].age.kind == LABEL_AGES && one->age.kind == LABEL_AGES &&
                    all[i].value > one->value;
        if ((aged || !all[i].record->age) && isfinite(times) && times > 2.7 &&
            fabs(log10(other->value / one->value)) < 0.5) {
            REMARK(entries, "CHECK line %zu: %s is far from the figures beside it, such as %s",
                   all[i].record->line, all[i].record->figure, one->record->figure);
            return;
        }
    }
}

/* Beside men and women, another column of whole numbers may count more people. */
static void check_columns(Entries *entries) {
    const Preview *preview = entries->preview;
    const Sheet *sheet = entries->sheet;
    for (size_t i = 1; i < sheet->count && !sheet->wide; i++) {
        const SheetColumn *column = &sheet->columns[i];
        double sum = 0;
        if (column->part != COLUMN_VALUE || column->wanted || column->sex || !column[-1].wanted ||
            heading_evidence(column->heading, true) != 0)
            continue;
        FOR_EACH (entry, entries->entries, entries->count) {
            const Row *row = preview->rows;
            while (row + 1 < preview->rows + preview->count && row->line < entry->record->line)
                row++;
            if (entry->age.kind == LABEL_AGES && entry->record->sex == SEX_MALE)
                sum += row->line == entry->record->line
                           ? cell_number(row_cell(row, i)).value[MARK_POINT]
                           : MISSING;
        }
        if (sum > 0 && sum == floor(sum))
            REMARK(entries, "left out the %s in '%s', who are in neither sex's count",
                   number_plain(sum).text, column->heading);
    }
}

static void check_selects(Entries *entries, const Scan *scan) {
    for (size_t i = 0; i < scan->selects.count; i++) {
        for (const Key *key = scan->keys;
             key < scan->keys + scan->key_count && scan->loose >> i & 1; key++) {
            const KeyValue *value = key->latest_kept;
            Words words = words_of(scan->selects.lines[i] ? scan->selects.lines[i] : "");
            if (value && value->selects >> i & 1 && *words.text)
                REMARK(entries, "%snothing is called '%s', so this is '%s'",
                       text_holds_word(value->text, words.text) ? "" : "CHECK: ",
                       scan->selects.lines[i], value->text);
        }
    }
}

void entries_check(Entries *entries) {
    const Reading *reading = entries->reading;
    check_selects(entries, entries->scan);
    if (reading->has_ages) {
        check_sizes(entries, entries->count / reading->ages.count);
        check_columns(entries);
        return;
    }
    check_years(entries);
    if (entries->rows_pooled || entries->sheet->pooled)
        return;
    check_order(entries);
    check_sizes(entries, 1);
}
