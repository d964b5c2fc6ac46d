#include "entries.h"

#include "popdial/base/text.h"

#define INDICATOR_WORDS                                                                            \
    "indicator|indicators|indicateur|indicador|indicatore|series|variable|element|statistic|"      \
    "statistics|information"

/* The indicator or unit that says so; PC, PT and RT are the codes of Eurostat and the OECD. */
static const char *rate_in_key(const Key *key) {
    if (key->kept != 1 || !key->latest_kept)
        return NULL;
    const char *text = key->latest_kept->text;
    bool unit = heading_names_unit(key->heading);
    if (unit && text_is_word(text, "pc|pc pop|pt pop|pt|rt"))
        return text;
    return (unit || text_holds_word(key->heading, INDICATOR_WORDS)) && text_names_rate(text) ? text
                                                                                             : NULL;
}

/* Someone who picks an indicator by name knows what it is. */
static bool picks_indicator(const Scan *scan) {
    FOR_EACH (key, scan->keys, scan->key_count) {
        bool picked = scan->sheet->columns[key->column].filtered ||
                      (key->latest_kept && key->latest_kept->selects);
        if (picked &&
            (heading_names_unit(key->heading) || text_holds_word(key->heading, INDICATOR_WORDS)))
            return true;
    }
    return false;
}

/* Titles that also speak of a population may cover a table of both. */
static const char *rate_in_titles(const Sheet *sheet, const Preview *preview) {
    const char *found = NULL;
    for (const Row *row = preview->rows;
         row < preview->rows + preview->count && row->line < sheet->first_line; row++) {
        if (row->count != 1)
            continue;
        if (text_holds_word(row->cells[0], "population|poblacion|populacao|popolazione|"
                                           "bevolkerung|count|counts|number|numbers"))
            return NULL;
        found = text_names_rate(row->cells[0]) ? row->cells[0] : found;
    }
    return found;
}

/* A select takes the figures all the same. Only --as can take men's and women's together. */
static bool refuse(const Entries *entries, const char *sign, const char *what, const char *select,
                   Error *error) {
    error_set(error, ERROR_INPUT,
              "%s: '%.80s' marks these figures as %s, not a population" HINT_MARK "%s %s",
              entries->query->path, sign, what ? what : "a rate, a share or an average",
              select ? "select" : "as", select ? select : "");
    for (size_t i = 0; i < entries->sheet->count && !select; i++)
        if (entries->sheet->columns[i].wanted)
            error_append(error, "%zu=value\n", i + 1);
    return false;
}

/* What a heading shows the figures to be, if that is no count of the living; else NULL. */
static const char *other_quantity(const Sheet *sheet, const char *heading) {
    if (text_holds_word(heading, "log 10|log 2|ln|log cfu|log od|log n|log count|log population"))
        return "logarithms";
    if (!sheet->has_ages || sheet->wide)
        return NULL;
    if (text_holds_word(heading, "deaths|births|deces|defunciones|obitos|gestorbene"))
        return "births or deaths";
    return sheet_column_named(sheet, heading) == NO_COLUMN && text_names_rate(heading)
               ? "rates or shares"
               : NULL;
}

bool rates_check(Entries *entries, Error *error) {
    const Sheet *sheet = entries->sheet;
    const char *subject = entries->query->subject;
    const char *column = entries->reading->column;
    if (sheet->pooled || picks_indicator(entries->scan) ||
        (subject && !text_same(subject, "population")))
        return true;
    const char *other = other_quantity(sheet, column);
    if (other)
        return refuse(entries, column, other, NULL, error);
    if (sheet->short_times)
        return true;
    bool one_column = *column && sheet_column_named(sheet, column) != NO_COLUMN;
    if (text_names_rate(column) && (one_column || !sheet->has_ages))
        return refuse(entries, column, NULL, column, error);
    if (text_names_rate(column))
        REMARK(entries, "CHECK that these are counts: the headings are '%.80s'", column);
    if (heading_counts_people(column))
        return true;
    FOR_EACH (key, entries->scan->keys, entries->scan->key_count) {
        const char *rate = rate_in_key(key);
        if (rate)
            return refuse(entries, rate, NULL, rate, error);
    }
    const char *title = rate_in_titles(sheet, entries->preview);
    if (title && one_column)
        return refuse(entries, title, NULL, column, error);
    if (title)
        REMARK(entries, "CHECK that these are counts: the title is '%.80s'", title);
    return true;
}
