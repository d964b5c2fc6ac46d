#include "scan.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_KEY_BYTES = 12 << 20, LONGEST_KEPT = 80 };

#define OTHER_SEXES "intersex|other|others|diverse|divers|non binary|x|u|indeterminate|transgender"

static unsigned wanted_selects(const Scan *scan) {
    unsigned wanted = 0;
    for (size_t i = 0; i < scan->selects.count; i++)
        wanted |= (unsigned)(scan->selects.lines[i] != NULL) << i;
    return wanted;
}

unsigned scan_unanswered(const Scan *scan) {
    return wanted_selects(scan) & ~scan->answered;
}

static unsigned selects_answered_by(const Scan *scan, const char *text) {
    unsigned answered = 0;
    for (size_t i = 0; i < scan->selects.count; i++) {
        const char *select = scan->selects.lines[i];
        if (select && (scan->loose >> i & 1 ? text_selects(text, select) : text_same(text, select)))
            answered |= 1U << i;
    }
    return answered;
}

/* Keys that differ only in letter case are one key. */
static size_t bucket_of(const char *text) {
    size_t hash = 5381;
    for (; *text; text++)
        hash = hash * 33 + ((unsigned char)*text | 0x20U);
    return hash % KEY_BUCKETS;
}

KeyValue *scan_value(const Key *key, const char *text) {
    KeyValue *value = key->buckets[bucket_of(text)];
    while (value && strcasecmp(value->text, text) != 0)
        value = value->same_bucket;
    return value;
}

/* NULL once the keys have taken all the memory allowed them. */
static KeyValue *find_value(Scan *scan, Key *key, const char *text) {
    if (key->latest && strcmp(key->latest->text, text) == 0)
        return key->latest;
    KeyValue *value = scan_value(key, text);
    unsigned selects = value ? 0 : selects_answered_by(scan, text);
    bool room = scan->key_bytes < MOST_KEY_BYTES;
    if (!value && (room || (selects && scan->key_bytes < 2 * MOST_KEY_BYTES))) {
        KeyValue **bucket = &key->buckets[bucket_of(text)];
        value = arena_new(&scan->arena, 1, sizeof *value);
        *value = (KeyValue){
            .same_bucket = *bucket, .text = arena_text(&scan->arena, text), .selects = selects};
        *(key->last ? &key->last->next : &key->first) = value;
        *bucket = key->last = value;
        key->count++;
        scan->key_bytes += sizeof *value + strlen(text) + scan->key_count * sizeof(KeyValue *);
    }
    return key->latest = value;
}

static const char *keep_text(Scan *scan, const char *text) {
    return arena_slice(&scan->arena, text, strnlen(text, LONGEST_KEPT));
}

static void add_record(Scan *scan, Record record, const char *figure) {
    if (scan->count == scan->capacity) {
        scan->capacity = scan->capacity ? 2 * scan->capacity : 256;
        scan->records = heap_resize(scan->records, scan->capacity, sizeof record);
    }
    record.figure = keep_text(scan, figure);
    scan->records[scan->count++] = record;
}

static const char *cell_or_null(Scan *scan, const Row *row, int column) {
    return column == NO_COLUMN ? NULL : keep_text(scan, row_cell(row, (size_t)column));
}

/* An unquoted 14,312 in the last column of a comma file arrives as two cells. */
static bool rejoin(const Sheet *sheet, const Row *row, char *joined, size_t size, Error *error) {
    size_t figures = 0;
    for (size_t i = 0; i < sheet->named; i++)
        figures += sheet->columns[i].part == COLUMN_VALUE;
    joined[0] = '\0';
    for (size_t i = sheet->named - 1; i < row->count; i++)
        snprintf(joined + strlen(joined), size - strlen(joined), "%s%s", *joined ? "," : "",
                 row->cells[i]);
    CellNumber number = cell_number(joined);
    if (figures == 1 && sheet->columns[sheet->named - 1].wanted && !isnan(number.value[MARK_POINT]))
        return true;
    return REFUSE(error,
                  "this row has %zu cells and the header %zu; put quotes round any number or "
                  "name that holds a comma, or give every column a heading",
                  row->count, sheet->named);
}

static SexWord sex_of(const Sheet *sheet, const char *cell) {
    if (!sheet->coded_sexes)
        return sex_in_cell(cell);
    double code = cell_number(cell).value[MARK_POINT];
    return isnan(code) ? SEX_NONE : code == 1 ? SEX_MALE : code == 2 ? SEX_FEMALE : SEX_BOTH;
}

/* A row for a sex that is neither of the two, nor both, is counted only in the totals. */
static bool skip_other_sex(const Sheet *sheet, const char *cell, Error *error) {
    const char *heading = sheet->columns[sheet->sex].heading;
    if (text_is_word(cell, OTHER_SEXES) || age_label_parse(cell).kind == LABEL_UNSTATED)
        return true;
    error_set(error, ERROR_INPUT, "'%s' is not understood as a sex", cell);
    return HINT(error, "select %s!=%s", heading, cell) || HINT(error, "as %d=key", sheet->sex + 1);
}

/* The age cell may name a sex too: inside an indicator's name, or at the head of a block. */
static void read_age_cell(Scan *scan, const char *cell, Record *record) {
    if (scan->sheet->named_ages) {
        AgeLabel age = embedded_age(cell, NULL);
        record->age = age.kind ? measures_age_text(&scan->arena, age) : record->age;
        record->sex = embedded_sex(cell, NULL);
        return;
    }
    if (scan->sheet->sex != NO_COLUMN)
        return;
    SexWord sex = strpbrk(cell, "0123456789") ? SEX_NONE : sex_in_cell(cell);
    if (sex && (sex != SEX_BOTH || age_label_parse(cell).kind != LABEL_TOTAL)) {
        scan->block_sex = sex;
        record->age = "total";
    }
    record->sex = scan->block_sex;
}

static bool keep_row(Scan *scan, const Row *row, Error *error) {
    const Sheet *sheet = scan->sheet;
    char joined[LONGEST_KEPT];

    bool split = sheet->dialect.separator == ',' && !sheet->in_workbook &&
                 row->count > sheet->named && !isnan(cell_value(row->cells[sheet->named]));
    if (split && !rejoin(sheet, row, joined, sizeof joined, error))
        return false;
    Record shared = {.time = cell_or_null(scan, row, sheet->time),
                     .month = cell_or_null(scan, row, sheet->month),
                     .age = cell_or_null(scan, row, sheet->age),
                     .line = row->line,
                     .keys = scan->row_keys};
    if (sheet->age_end != NO_COLUMN && shared.age && isdigit((unsigned char)*shared.age)) {
        const char *end = row_cell(row, (size_t)sheet->age_end);
        long last = strtol(end, NULL, 10);
        bool open = last >= OLDEST_AGE || !isdigit((unsigned char)*end);
        shared.age = arena_format(&scan->arena, open ? "%s+" : "%s-%ld", shared.age, last);
    }
    if (sheet->age != NO_COLUMN)
        read_age_cell(scan, row_cell(row, (size_t)sheet->age), &shared);
    const char *sex = sheet->sex == NO_COLUMN ? NULL : row_cell(row, (size_t)sheet->sex);
    /* A row of totals may leave the sex blank. */
    bool total = sex && !*sex && shared.age &&
                 (!*shared.age || age_label_parse(shared.age).kind == LABEL_TOTAL);
    if (sex && !total && !(shared.sex = sex_of(sheet, sex)))
        return skip_other_sex(sheet, sex, error);
    if (sex && shared.sex == SEX_BOTH && !scan->both_sexes)
        scan->both_sexes = keep_text(scan, sex);
    for (size_t i = 0; i < sheet->count; i++) {
        const SheetColumn *column = &sheet->columns[i];
        if (!column->wanted)
            continue;
        Record record = shared;
        record.time = column->time ? column->time : shared.time;
        record.age = column->age ? column->age : shared.age;
        bool one_sex = column->sex == SEX_MALE || column->sex == SEX_FEMALE;
        record.sex = shared.sex && (sex || !one_sex) ? shared.sex : column->sex;
        add_record(scan, record, split ? joined : row_cell(row, i));
    }
    return true;
}

/* Titles, footers and a header printed again have no figure where the data have. */
static bool holds_data(const Sheet *sheet, const Row *row) {
    for (size_t i = 0; i < sheet->count && i < row->count && row->cells[0][0] != '#'; i++)
        if (sheet->columns[i].wanted && *row->cells[i])
            return strcmp(row->cells[i], sheet->columns[i].heading) != 0 ||
                   strcmp(row->cells[0], sheet->columns[0].heading) != 0;
    return false;
}

/* Merged cells in a spreadsheet leave the leading cells blank below the first. */
static void carry_down(Scan *scan, const Row *row) {
    const Sheet *sheet = scan->sheet;
    bool blank = true;
    for (size_t i = 0; i < row->count && i < sheet->count && i < MOST_KEYS; i++) {
        ColumnRole part = sheet->columns[i].part;
        blank = blank && !*row->cells[i];
        if (part == COLUMN_IGNORE)
            continue;
        if (part != COLUMN_KEY && part != COLUMN_SEX &&
            !(part == COLUMN_AGE && sheet->sex != NO_COLUMN) &&
            !(part == COLUMN_TIME &&
              (sheet->has_ages || sheet->month != NO_COLUMN ||
               (i + 1 < sheet->count && sheet->columns[i + 1].part == COLUMN_KEY &&
                *row_cell(row, i + 1)))))
            return;
        size_t length = blank ? 0 : strnlen(row->cells[i], sizeof *scan->carried - 1);
        if (blank)
            row->cells[i] = scan->carried[i];
        else
            ((char *)memcpy(scan->carried[i], row->cells[i], length))[length] = '\0';
    }
}

static bool has_digits(const Sheet *sheet, const Row *row) {
    for (size_t i = 0; i < sheet->count && i < row->count; i++)
        if (sheet->columns[i].wanted && strpbrk(row->cells[i], "0123456789"))
            return true;
    return false;
}

/* Words in place of figures, under the header or with no label: ",Persons,Persons". */
static bool gives_units(const Sheet *sheet, const Row *row) {
    if (row->line != sheet->first_line && *row->cells[0])
        return false;
    for (size_t i = 0; i < row->count; i++)
        if (strpbrk(row->cells[i], "0123456789") && !text_multiple(row->cells[i]))
            return false;
    return !cell_number(row->cells[row->count - 1]).missing;
}

/* Set apart from the table, a mark and a sentence: 1,"Figures are provisional." */
static bool is_footnote(Scan *scan, const Row *row) {
    bool apart = scan->in_footnotes || row->line > scan->previous_line + 1 ||
                 scan->words_line == scan->previous_line;
    const Sheet *sheet = scan->sheet;
    const char *words = row_cell(row, 1);
    size_t length = strlen(words);
    bool stopped = length > 6 && words[length - 1] == '.' && !cell_number(words).missing;
    /* Under calendar years, so small a number is a mark even with no gap above it. */
    apart |= stopped && sheet->dated && !sheet->has_ages && scan->count > 0 && sheet->time == 0 &&
             strlen(scan->records[scan->count - 1].time) > 3;
    scan->in_footnotes =
        apart && (row->count == 2 || (sheet->count > 1 && sheet->columns[1].wanted)) &&
        strlen(row->cells[0]) <= 3 && (stopped || (length > 12 && strchr(words, ' '))) &&
        !isdigit((unsigned char)*words) && !isdigit((unsigned char)*row->cells[row->count - 1]);
    return scan->in_footnotes;
}

/* An age group that has no count, in a series that is being read. */
static bool is_empty_group(const Scan *scan, const Row *row, KeyValue *const *values) {
    const Sheet *sheet = scan->sheet;
    if (sheet->age == NO_COLUMN || scan->count == 0 || *row->cells[0] == '#' ||
        (sheet->sex != NO_COLUMN && !sex_of(sheet, row_cell(row, (size_t)sheet->sex))))
        return false;
    for (size_t k = 0; k < scan->key_count; k++)
        if (!values[k] || !values[k]->kept)
            return false;
    for (size_t i = 0; i < sheet->count; i++)
        if (sheet->columns[i].wanted && *row_cell(row, i))
            return false;
    return age_label_parse(row_cell(row, (size_t)sheet->age)).kind == LABEL_AGES;
}

static void mark_kept(Scan *scan, KeyValue **values, bool counted) {
    for (size_t k = 0; k < scan->key_count; k++) {
        Key *key = &scan->keys[k];
        if (values[k] && *values[k]->text) {
            key->alternates |= values[k]->kept && key->latest_kept != values[k];
            key->latest_kept = values[k];
            values[k]->counted |= counted;
            values[k]->rows++;
        }
        if (values[k] && !values[k]->kept) {
            values[k]->kept = true;
            values[k]->row = arena_copy(&scan->arena, values, scan->key_count, sizeof(KeyValue *));
            key->kept++;
            key->kept_bytes += strlen(values[k]->text);
        }
    }
}

static bool is_several_numbers(const char *cell) {
    return cell[strspn(cell, "0123456789 .,;|+-")] == '\0' && strpbrk(cell, " ,;|") &&
           strpbrk(cell, "0123456789");
}

/* Takes note of the rows that stand between the data, and says whether this is one. */
static bool is_aside(Scan *scan, const Row *row) {
    const Sheet *sheet = scan->sheet;
    bool within = row->line >= sheet->first_line;
    if (within && row->count == 1 && !scan->stray_line && is_several_numbers(row->cells[0]))
        scan->stray_line = row->line;
    /* Away from the data, such a line is a footer's: a telephone number, as a rule. */
    if (scan->previous_line == scan->data_line)
        scan->unsplit_line = scan->stray_line;
    if (row->count == 1 && scan->count > 0 && !isdigit((unsigned char)*row->cells[0]))
        scan->words_line = row->line;
    if (within && row->count == 1 && sheet->has_ages && sex_in_cell(row->cells[0]))
        scan->block_sex = sex_in_cell(row->cells[0]);
    bool aside = !within || is_footnote(scan, row) || gives_units(sheet, row) ||
                 (row->count < 2 && sheet->age != 0);
    scan->previous_line = row->line;
    return aside;
}

static RowVerdict take_row(const Row *row, void *context, Error *error) {
    Scan *scan = context;
    const Sheet *sheet = scan->sheet;
    if (is_aside(scan, row))
        return ROWS_GO_ON;
    bool has_data = holds_data(sheet, row);
    if (has_data) {
        carry_down(scan, row);
        scan->data_line = row->line;
        scan->unsplit_line = scan->stray_line;
    }
    if (!filters_pass(sheet, row, &scan->filters_met))
        return ROWS_GO_ON;
    KeyValue *values[MOST_KEYS] = {0};
    unsigned answered = 0;
    for (size_t k = 0; k < scan->key_count; k++) {
        values[k] = find_value(scan, &scan->keys[k], row_cell(row, scan->keys[k].column));
        answered |= values[k] ? values[k]->selects : 0;
    }
    scan->answered |= answered;
    if (answered != wanted_selects(scan) || (!has_data && !is_empty_group(scan, row, values)))
        return ROWS_GO_ON;
    mark_kept(scan, values, has_digits(sheet, row));
    scan->subheading_line = scan->subheading_line ? scan->subheading_line : scan->words_line;
    scan->overflowed |= scan->count >= (scan->by_area ? MOST_RECORDS_BY_AREA : MOST_RECORDS);
    if (scan->by_area && !scan->overflowed &&
        (!scan->row_keys ||
         memcmp(scan->row_keys, values, scan->key_count * sizeof(KeyValue *)) != 0))
        scan->row_keys = arena_copy(&scan->arena, values, scan->key_count, sizeof(KeyValue *));
    return scan->overflowed || keep_row(scan, row, error) ? ROWS_GO_ON : ROWS_FAILED;
}

bool scan_file(Scan *scan, Input *input, const char *path, Error *error) {
    const Sheet *sheet = scan->sheet;
    for (size_t i = 0; i < sheet->count && scan->key_count < MOST_KEYS; i++)
        if (sheet->columns[i].part == COLUMN_KEY)
            scan->keys[scan->key_count++] =
                (Key){.column = i,
                      .heading = sheet->columns[i].heading,
                      .buckets = arena_new(&scan->arena, KEY_BUCKETS, sizeof(KeyValue *))};
    return rows_read(input, path, sheet->dialect, take_row, scan, error);
}

void scan_free(Scan *scan) {
    arena_free(&scan->arena);
    free(scan->records);
}
