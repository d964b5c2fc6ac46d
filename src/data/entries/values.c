#include "entries.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

/* What the figures show of their decimal mark, taken together. */
typedef struct {
    const Entry *needs[MARKS]; /* one that can be read only with this mark */
    const Entry *doubtful;     /* one that reads differently with each */
    bool long_plain;           /* 14312: so no mark is used for thousands */
    bool short_plain;          /* 950 */
    bool just_over;            /* 1,020, if that is a thousands mark */
} Spellings;

static Spellings survey(const Entries *entries, const CellNumber *numbers) {
    Spellings seen = {0};
    for (size_t i = 0; i < entries->count; i++) {
        const double *value = numbers[i].value;
        const Entry *entry = &entries->entries[i];
        if (isnan(value[MARK_POINT]) && isnan(value[MARK_COMMA]))
            continue;
        if (isnan(value[MARK_POINT]) || isnan(value[MARK_COMMA])) {
            seen.needs[isnan(value[MARK_POINT]) ? MARK_COMMA : MARK_POINT] = entry;
        } else if (value[MARK_POINT] != value[MARK_COMMA]) {
            seen.doubtful = seen.doubtful ? seen.doubtful : entry;
            seen.just_over |= fmax(value[MARK_POINT], value[MARK_COMMA]) < 3000;
        } else {
            seen.long_plain |= strspn(entry->record->figure, "0123456789") > 3;
            seen.short_plain |= value[MARK_POINT] >= 300 && value[MARK_POINT] < 1000;
        }
    }
    return seen;
}

/* Every doubtful figure is like 14,312 or 14.312. Looks to the rest of the file. */
static bool infer_mark(Entries *entries, const Spellings *seen, DecimalMark *mark, Error *error) {
    const bool *shown = entries->preview->shows_mark;
    const char *text = seen->doubtful->record->figure;
    DecimalMark used = strchr(text, ',') ? MARK_COMMA : MARK_POINT;
    DecimalMark other = used == MARK_COMMA ? MARK_POINT : MARK_COMMA;
    char separator = entries->sheet->dialect.separator;
    if (shown[MARK_POINT] != shown[MARK_COMMA])
        *mark = shown[MARK_COMMA] ? MARK_COMMA : MARK_POINT;
    else if (seen->short_plain && seen->just_over && !seen->long_plain)
        *mark = other;
    else if (separator == ',' || (separator == ' ' && used == MARK_POINT))
        *mark = MARK_POINT;
    else if (separator == ';' && used == MARK_POINT && !seen->long_plain)
        *mark = MARK_COMMA;
    else
        return REFUSE_ENTRY(error, entries, seen->doubtful,
                            "in %s the mark could separate thousands or decimals", text) ||
               HINT(error, "decimal point") || HINT(error, "decimal comma");
    if (*mark == MARK_POINT && used == MARK_POINT && !shown[MARK_POINT] && !seen->long_plain)
        REMARK(entries, "%s is read with a decimal point (--decimal comma reads it as %s)", text,
               number_exact(cell_number(text).value[MARK_COMMA]).text);
    if (*mark == MARK_COMMA)
        REMARK(entries, "%s is read as %s (--decimal point changes that)", text,
               number_exact(cell_number(text).value[*mark]).text);
    return true;
}

static bool settle_mark(Entries *entries, const Spellings *seen, DecimalMark *mark, Error *error) {
    const Entry *point = seen->needs[MARK_POINT];
    const Entry *comma = seen->needs[MARK_COMMA];
    const char *told = entries->query->decimal;
    *mark = (told ? text_same(told, "comma") : comma != NULL) ? MARK_COMMA : MARK_POINT;
    if (point && comma && !told)
        return REFUSE_ENTRY(error, entries, comma,
                            "%s needs a decimal comma, but %s on line %zu a decimal point",
                            comma->record->figure, point->record->figure, point->record->line);
    return told || point || comma || !seen->doubtful || infer_mark(entries, seen, mark, error);
}

/* Old files write a missing count as -99, -999 or -9999. */
static void drop_sentinels(Entries *entries) {
    for (size_t i = 0; i < entries->count; i++) {
        double value = entries->entries[i].value;
        if (value < 0 && value != -99 && value != -999 && value != -9999 && value != -99999)
            return;
    }
    for (size_t i = 0; i < entries->count; i++)
        if (entries->entries[i].value < 0)
            entries->entries[i].value = MISSING;
}

static bool assign_values(Entries *entries, const CellNumber *numbers, DecimalMark mark,
                          Error *error) {
    size_t flagged = 0;
    for (size_t i = 0; i < entries->count; i++) {
        Entry *entry = &entries->entries[i];
        entry->value = numbers[i].value[mark];
        flagged += numbers[i].flagged;
        if (isnan(entry->value) && !numbers[i].missing)
            return REFUSE_ENTRY(error, entries, entry,
                                "'%s' is not a number; correct it, or leave the cell empty",
                                entry->record->figure);
    }
    if (flagged > 0)
        REMARK(entries, "ignored the flags on %zu of the figures", flagged);
    drop_sentinels(entries);
    double scale = entries->query->scale;
    for (size_t i = 0; i < entries->count && scale > 0; i++) {
        Entry *entry = &entries->entries[i];
        if (isinf(entry->value * scale))
            return REFUSE_ENTRY(error, entries, entry, "--scale makes %s too large",
                                entry->record->figure);
        entry->value = isnan(entry->value) ? MISSING : number_tidy(entry->value * scale);
    }
    if (scale > 0)
        REMARK(entries, "multiplied the figures by %s", number_plain(scale).text);
    return true;
}

bool entries_read_values(Entries *entries, Error *error) {
    CellNumber *numbers = heap_new(entries->count, sizeof *numbers);
    for (size_t i = 0; i < entries->count; i++)
        numbers[i] = cell_number(entries->entries[i].record->figure);
    Spellings seen = survey(entries, numbers);
    DecimalMark mark = MARK_POINT;
    bool good =
        settle_mark(entries, &seen, &mark, error) && assign_values(entries, numbers, mark, error);
    free(numbers);
    return good;
}
