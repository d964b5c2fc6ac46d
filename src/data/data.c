/* Reading a data file, from the first look at it to the account of what was read. */
#include "entries/entries.h"
#include "reader.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <string.h>

static bool check_query(const DataQuery *query, Error *error) {
    if (query->selects.count >= MOST_SELECTS)
        return REFUSE(error, "--select is limited to %d uses", MOST_SELECTS - 1);
    if (query->decimal && !text_is_word(query->decimal, "point|comma"))
        return REFUSE(error, "--decimal must be point or comma");
    return !query->dates || text_is_word(query->dates, "dmy|mdy") ||
           REFUSE(error, "--dates must be dmy or mdy");
}

static bool check_kind(const Sheet *sheet, const DataQuery *query, Error *error) {
    if (!sheet->has_ages && !sheet->has_times)
        return REFUSE(error, "%s: found no table of years or ages with figures beside them",
                      query->path) ||
               HINT(error, "as *=time") || HINT(error, "as *=age") || HINT(error, "header *");
    if (query->kind == WANT_SERIES && sheet->has_ages)
        return REFUSE(error, "%s: this is an age table, not a series over time; give it to --ages",
                      query->path);
    if (query->kind >= WANT_AGES && !sheet->has_ages)
        return REFUSE(error, "%s: found no age groups; a series over time goes to --data",
                      query->path) ||
               HINT(error, "as *=age");
    return true;
}

/* A select that no row answers may name an age table's year or the only column of figures, or only
 * repeat what the title says. */
static void use_up_selects(Reader *reader, unsigned unanswered) {
    const Notes *headings = &reader->reading->headings;
    for (size_t i = 0; i < reader->query.selects.count; i++) {
        const char **select = &reader->query.selects.lines[i];
        if (!(unanswered >> i & 1))
            continue;
        CellDate date = cell_date(*select);
        if (date.precision && reader->sheet.has_ages && reader->sheet.has_times) {
            reader->query.time = date_time(&date);
            reader->query.time_is_wish = false;
            *select = NULL;
        } else if ((headings->count == 1 && (text_same(headings->lines[0], *select) ||
                                             text_same_name(headings->lines[0], *select))) ||
                   (reader->scan.key_count == 0 && text_contains(reader->sheet.title, *select))) {
            *select = NULL;
        }
    }
}

static bool refuse_select(Reader *reader, const char *select, Error *error) {
    Notes known = {0};
    FOR_EACH (key, reader->scan.keys, reader->scan.key_count)
        for (const KeyValue *value = key->first; value; value = value->next)
            notes_add(&known, &reader->scratch, value->text);
    notes_extend(&known, &reader->scratch, &reader->reading->headings);
    text_refuse_name(error, "name", select, known.lines, known.count);
    if (!strchr(error->message, ';'))
        error_append(error, "; part of a name will do");
    return PLACED(error, "%s", reader->query.path);
}

/* Selects are tried as whole cells, then as parts of cells. */
static bool select_rows(Reader *reader, const bool *may_miss, Error *error) {
    Scan *scan = &reader->scan;
    for (unsigned loose = 0;; scan_free(scan)) {
        *scan = (Scan){.sheet = &reader->sheet,
                       .selects = reader->query.selects,
                       .loose = loose,
                       .by_area = scan->by_area};
        if (!scan_file(scan, reader->input, reader->query.path, error))
            return false;
        if (!filters_check(&reader->scratch, &reader->sheet, &reader->preview, scan->filters_met,
                           error))
            return PLACED(error, "%s", reader->query.path);
        unsigned unanswered = scan_unanswered(scan);
        if (unanswered == 0)
            return true;
        use_up_selects(reader, unanswered);
        for (size_t i = 0; i < scan->selects.count; i++) {
            if (!(scan_unanswered(scan) >> i & 1) || !(scan->loose >> i & 1))
                continue;
            if (!may_miss[i])
                return refuse_select(reader, scan->selects.lines[i], error);
            reader->query.selects_used[i] = false;
            scan->selects.lines[i] = NULL;
        }
        loose |= unanswered;
    }
}

static void name_reading(Reader *reader) {
    Reading *reading = reader->reading;
    Notes columns = {0};
    for (size_t i = 0; i < reader->sheet.count && !reader->sheet.wide; i++)
        if (reader->sheet.columns[i].wanted)
            notes_add(&columns, reader->arena, reader->sheet.columns[i].heading);
    if (reading->column && *reading->column)
        notes_add(&columns, reader->arena, reading->column);
    reading->column = notes_join(&columns, reader->arena, "', '");
    if (reader->sheet.pooled && columns.count > 0)
        reading->column = arena_format(reader->arena, "%s to %s", columns.lines[0],
                                       columns.lines[columns.count - 1]);
    const Key *key = reader->area ? NULL : choices_naming_key(&reader->scan);
    const char *name = key && key->latest_kept ? key->latest_kept->text : reader->area;
    bool unnamed = text_starts(reading->column, "column ");
    if (!name && unnamed && *reader->sheet.title)
        name = reader->sheet.title;
    else if (!name && !unnamed && !reader->sheet.has_ages && !reader->sheet.pooled &&
             !text_holds_word(reading->column, "population|pop|value|count|total|n|y"))
        name = reading->column;
    reading->name = name && *name ? text_clean(reader->arena, name)
                                  : file_stem(reader->arena, reader->query.path);
}

/* The UN's files give thousands without saying so, which their fractions of a person show. */
static bool is_in_un_layout(const Reader *reader) {
    bool fractions = false;
    for (size_t i = 0; i < reader->scan.count; i++)
        fractions |= strchr(reader->scan.records[i].figure, '.') != NULL;
    return fractions && sheet_column_named(&reader->sheet, "LocID") != NO_COLUMN &&
           sheet_column_named(&reader->sheet, "VarID") != NO_COLUMN &&
           text_holds_word(reader->reading->column, "pop|tpopulation|births|deaths") &&
           !heading_is_derived(reader->reading->column);
}

/* Looks in the heading, the keys, and the titles and the row of units round the header. */
static const char *find_multiple(const Reader *reader) {
    const char *found =
        is_in_un_layout(reader) ? "thousands" : text_multiple(reader->reading->column);
    for (size_t k = 0; k < reader->scan.key_count && !found; k++) {
        const Key *key = &reader->scan.keys[k];
        if (key->kept == 1 && key->latest_kept)
            found = key_multiple(key->heading, key->latest_kept->text);
    }
    const Preview *preview = &reader->preview;
    for (size_t row = 0; row <= reader->first_row && row < preview->count && !found; row++) {
        const Row *cells = &preview->rows[row];
        for (size_t i = 0; i < cells->count && i < reader->sheet.count && !found; i++)
            if (cells->count == 1 ? !heading_is_derived(reader->reading->column)
                                  : reader->sheet.columns[i].wanted &&
                                        (!(preview_kind(preview, row, i) & CAN_BE_NUMBER) ||
                                         row < reader->first_row))
                found = text_multiple(cells->cells[i]);
    }
    return found;
}

static bool ages_are_in_years(const Reader *reader, Error *error) {
    const Sheet *sheet = &reader->sheet;
    if (sheet->age == NO_COLUMN || sheet->columns[sheet->age].told)
        return true;
    const char *heading = sheet->columns[sheet->age].heading;
    if (!text_holds_word(heading, "months|weeks|days|meses|mois|monate|monaten") ||
        text_holds_word(heading, YEAR_WORDS))
        return true;
    return REFUSE(error, "%s: '%.80s' gives ages that are not in years", reader->query.path,
                  heading) ||
           HINT(error, "as %d=age", sheet->age + 1);
}

static void write_account(Reader *reader, Entries *entries) {
    Reading *reading = reader->reading;
    bool telling = *reading->column && strcmp(reading->column, reading->name) != 0;
    const char *column = !telling ? "" : arena_format(reader->arena, " ('%s')", reading->column);
    NOTE(&reading->notes, reader->arena, "read %s%s: %s", reading->name, column, entries->summary);
    if (reading->counts)
        REMARK(entries, "the figures are in %s (--scale %s multiplies them out)", reading->counts,
               multiple_factor(reading->counts));
    if (reader->scan.unsplit_line)
        REMARK(entries, "left out line %zu, which has only one cell; is a separator missing?",
               reader->scan.unsplit_line);
    size_t wanted = 0;
    for (size_t i = 0; i < reader->sheet.count; i++)
        wanted += reader->sheet.columns[i].wanted;
    if (reading->headings.count > wanted && !reader->sheet.has_ages && !reader->named_column)
        REMARK(entries, "--column takes another of the %zu columns", reading->headings.count);
    FOR_EACH (key, reader->scan.keys, reader->scan.key_count)
        if (key->kept > 1U + (scan_value(key, "") != NULL) && !entries->rows_pooled &&
            !reader->sheet.columns[key->column].echoes_time)
            REMARK(entries, "ignored '%s', which changes from row to row", key->heading);
    for (size_t i = 0; i < entries->remarks.count; i++)
        notes_add(&reading->notes, reader->arena,
                  text_clean(reader->arena, entries->remarks.lines[i]));
}

static bool check_one_series(Reader *reader, bool repeats, Error *error) {
    Choices *choices = &reader->reading->choices;
    if (reader->area ||
        !choices_find(reader->arena, &reader->scan, repeats, reader->pool_rows, choices))
        return true;
    choices_refuse(reader->query.path, choices, "--select", error);
    if (!repeats && !reader->sheet.wide && !heading_names_places(choices->about) &&
        !text_holds_word(choices->about, SEX_NAMES) &&
        sheet_column_named(&reader->sheet, choices->about) != NO_COLUMN)
        return HINT(error, "as %s=ignore", choices->about);
    return false;
}

static bool read_entries(Reader *reader, Entries *entries, Error *error) {
    if (!entries_read_times(entries, error))
        return false;
    bool ages = reader->sheet.has_ages;
    bool repeats = entries_repeat(entries) && (ages || replicates_in_rows(entries));
    if (repeats && !ages && choices_are_sexes(&reader->scan) &&
        entries_read_values(entries, error) && entries_add_sexes(entries))
        return true;
    if (!check_one_series(reader, repeats, error) || !entries_read_values(entries, error))
        return false;
    if (!ages)
        return replicates_settle(entries, reader->input, reader->pool_rows, error);
    if (!entries_keep_one_time(entries, error))
        return false;
    return entries_merge(entries, error) || HINT(error, "as *=key");
}

/* A row with no label, or with the code 999, is taken for the total, which is then checked. */
static AgeLabel age_of(const Record *record) {
    if (!record->age)
        return (AgeLabel){0};
    if (!*record->age || strcmp(record->age, "999") == 0)
        return (AgeLabel){.kind = LABEL_TOTAL};
    return age_label_parse(record->age);
}

bool reader_interpret(Reader *reader, Error *error) {
    const Scan *scan = &reader->scan;
    if (!choices_are_sexes(scan) && !check_one_series(reader, scan->overflowed, error))
        return false;
    if (scan->overflowed)
        return REFUSE(error, "%s: too many figures in one series; the limit is %d",
                      reader->query.path, MOST_RECORDS);
    if (scan->count == 0)
        return REFUSE(error, "%s: there are no values%s", reader->query.path,
                      scan->selects.count > 0 ? " in the rows selected" : "");
    Entries entries = {.arena = reader->arena,
                       .query = &reader->query,
                       .sheet = &reader->sheet,
                       .scan = scan,
                       .preview = &reader->preview,
                       .entries = arena_new(&reader->scratch, scan->count, sizeof(Entry)),
                       .count = scan->count,
                       .reading = reader->reading};
    for (size_t i = 0; i < scan->count; i++) {
        const Record *record = &scan->records[i];
        entries.entries[i] = (Entry){MISSING, MISSING, age_of(record), record};
    }
    name_reading(reader);
    reader->reading->counts = reader->query.scale > 0 ? NULL : find_multiple(reader);
    if (!ages_are_in_years(reader, error) || !read_entries(reader, &entries, error))
        return false;
    if (reader->query.kind == WANT_RATES)
        return entries_make_rates(&entries, error);
    if (!(reader->sheet.has_ages ? entries_make_ages : entries_make_series)(&entries, error) ||
        (!reader->named_figures && !rates_check(&entries, error)))
        return false;
    entries_check(&entries);
    write_account(reader, &entries);
    return true;
}

static bool read_opened(Reader *reader, Error *error) {
    DataQuery *query = &reader->query;
    bool may_miss[MOST_SELECTS] = {0};
    Notes selects = {0};
    for (size_t i = 0; i < query->selects.count; i++) {
        notes_add(&selects, &reader->scratch, text_trim(&reader->scratch, query->selects.lines[i]));
        if (query->selects_used)
            may_miss[i] = query->selects_used[i] = true;
    }
    query->selects = selects;
    DataQuery asked = {0};
    notes_extend(&asked.selects, &reader->scratch, &selects);
    reader->named_column = query->column != NULL;
    if (!reader_find_table(reader, error) || !check_kind(&reader->sheet, query, error))
        return false;
    reader->reading->has_ages = reader->sheet.has_ages;
    bool chosen =
        sheet_choose_figures(reader->arena, &reader->sheet, query, reader->reading, error);
    if (query->only_look || !chosen)
        return query->only_look;
    reader->named_figures = reader->named_column;
    FOR_EACH (column, reader->sheet.columns, reader->sheet.count)
        reader->named_figures |=
            column->wanted && (column->told || query_names(&asked, column->heading) ||
                               query_names(&asked, column->measure));
    /* Where indicators come in rows, --column names one of those. */
    if (query->column)
        notes_add(&query->selects, &reader->scratch, query->column);
    for (size_t i = 0; i < query->selects.count && !reader->sheet.has_ages; i++) {
        if (tags_ask_to_pool(query->selects.lines[i])) {
            reader->pool_rows = true;
            query->selects.lines[i] = NULL;
        }
    }
    return select_rows(reader, may_miss, error);
}

/* The query without what chose the area that was read; NULL if that is the only one. */
static const DataQuery *areas_query(const Reader *reader, const DataQuery *asked) {
    const Scan *scan = &reader->scan;
    const Key *naming = choices_naming_key(scan);
    if (!naming || naming->count < 2)
        return NULL;
    unsigned chose = 0;
    /* An area is chosen by its name, or by a code that has about as many values. */
    FOR_EACH (key, scan->keys, scan->key_count)
        chose |=
            key->latest_kept && 10 * key->count > 7 * naming->count ? key->latest_kept->selects : 0;
    DataQuery *all = arena_copy(reader->arena, asked, 1, sizeof *all);
    all->selects = (Notes){0};
    all->selects_used = NULL;
    all->job = NULL;
    all->asks_year = false;
    for (size_t i = 0; i < asked->selects.count; i++)
        if (!(chose >> i & 1) && (!asked->selects_used || asked->selects_used[i]))
            notes_add(&all->selects, reader->arena, asked->selects.lines[i]);
    return all;
}

bool reader_open(Reader *reader, Error *error) {
    *reader->reading = (Reading){.time = MISSING, .unit = "year"};
    if (check_query(&reader->query, error))
        reader->input = source_open(reader->arena, &reader->query, reader->reading, error);
    return reader->input && read_opened(reader, error);
}

void reader_close(Reader *reader) {
    scan_free(&reader->scan);
    arena_free(&reader->scratch);
    if (reader->input)
        input_close(reader->input);
}

bool data_read_once(Arena *arena, const DataQuery *query, Reading *reading, Error *error) {
    Reader reader = {.arena = arena, .query = *query, .reading = reading};
    bool good =
        reader_open(&reader, error) && (query->only_look || reader_interpret(&reader, error));
    reading->glimpse = sheet_glimpse(arena, &reader.sheet, &reader.preview, reader.first_row);
    if (good && !query->only_look)
        reading->all_areas = areas_query(&reader, query);
    reader_close(&reader);
    return good;
}
