#include "../cells/cells.h"
#include "yearly.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FIGURE = 99999999 };

/* The columns that both files have, then the age file's. */
enum { CODE, NAME, TIME, TYPE, ISO3, ISO2, VARIANT, AGE, MEN, WOMEN, KEYS };

static const char *const KEY_COLUMNS[KEYS] = {"LocID",     "Location",  "Time",    "LocTypeID",
                                              "ISO3_code", "ISO2_code", "Variant", "AgeGrpStart",
                                              "PopMale",   "PopFemale"};

typedef struct {
    UnTable table;
    Records *records;
    int file; /* of the pair */

    size_t keys[KEYS], indicators[INDICATORS]; /* columns; SIZE_MAX where there is none */
    size_t place;                              /* that of the row before */
} Pass;

static bool read_header(void *context, const Row *row, Error *error) {
    Pass *pass = context;
    for (int key = 0; key < KEYS; key++) {
        pass->keys[key] = row_find(row, KEY_COLUMNS[key]);
        if (pass->keys[key] == SIZE_MAX && (key <= TIME || (key >= AGE && pass->file == PAIR_AGES)))
            return REFUSE(error, "the column '%s' is missing", KEY_COLUMNS[key]);
    }
    for (Indicator i = 0; i < INDICATORS && pass->file == PAIR_INDICATORS; i++) {
        pass->indicators[i] = row_find(row, record_column(i));
        if (pass->indicators[i] == SIZE_MAX && (i == TOTAL_FERTILITY || i == MALE_LIFESPAN ||
                                                i == FEMALE_LIFESPAN || i == NET_MIGRANTS))
            return REFUSE(error, "the column '%s' is missing", record_column(i));
    }
    return true;
}

/* Digits with at most one point, as nearly every cell is. Both sides of the division are exact, so
 * the result is the one that strtod gives. */
static bool read_plain_number(const char *text, double *value) {
    double digits = 0;
    double scale = 1;
    const char *at = text;
    for (; *at >= '0' && *at <= '9'; at++)
        digits = 10 * digits + (*at - '0');
    if (at > text && *at == '.')
        for (at++; *at >= '0' && *at <= '9'; at++) {
            digits = 10 * digits + (*at - '0');
            scale *= 10;
        }
    *value = digits / scale;
    return !*at && at > text && at - text <= 15;
}

/* An empty cell is MISSING. A comma is a decimal mark only where it does not separate cells. */
static bool read_number(const Pass *pass, const char *text, const char *column, double *value,
                        Error *error) {
    if (read_plain_number(text, value))
        return true;
    *value = MISSING;
    CellNumber number = *text ? cell_number(text) : (CellNumber){.missing = true};
    if (number.missing)
        return true;
    bool comma =
        isnan(number.value[MARK_POINT]) || (*pass->table.separator != ',' && !strchr(text, '.'));
    *value = number.value[comma ? MARK_COMMA : MARK_POINT];
    return (!isnan(*value) && !number.flagged) ||
           REFUSE(error, "'%.40s' is not a valid figure for %s", text, column);
}

static bool read_whole(const Pass *pass, const Row *row, int key, int *whole, Error *error) {
    const char *text = row_cell(row, pass->keys[key]);
    double value = 0;
    if (!read_number(pass, text, KEY_COLUMNS[key], &value, error) ||
        !(value >= 0 && value <= LARGEST_FIGURE) || value != floor(value))
        return REFUSE(error, "%s must be a whole number, not '%.40s'", KEY_COLUMNS[key], text);
    *whole = (int)value;
    return true;
}

/* As many whole characters as fit. */
static void copy_text(char *to, size_t room, const char *cell) {
    Arena arena = {0};
    const char *text = text_clean(&arena, input_utf8(&arena, cell, strlen(cell)));
    size_t length = strnlen(text, room - 1);
    while (length > 0 && (text[length] & 0xC0) == 0x80)
        length--;
    memcpy(to, text, length);
    arena_free(&arena);
}

static bool add_place(Pass *pass, const Row *row, uint32_t code, Error *error) {
    Records *records = pass->records;
    if (records->count == MOST_PLACES)
        return REFUSE(error, "too many places; the limit is %d", MOST_PLACES);
    Heading *heading = &records->headings[records->count];
    records->records[records->count++] = record_new();
    int type = 0;
    heading->code = code;
    heading->type = read_whole(pass, row, TYPE, &type, &(Error){0}) ? (uint32_t)type : 0;
    copy_text(heading->name, sizeof heading->name, row_cell(row, pass->keys[NAME]));
    copy_text(heading->iso3, sizeof heading->iso3, row_cell(row, pass->keys[ISO3]));
    copy_text(heading->iso2, sizeof heading->iso2, row_cell(row, pass->keys[ISO2]));
    return *heading->name || REFUSE(error, "the place's name is missing");
}

static bool find_place(Pass *pass, const Row *row, Error *error) {
    const Records *records = pass->records;
    int code = 0;
    if (!read_whole(pass, row, CODE, &code, error))
        return false;
    if (pass->place < records->count && records->headings[pass->place].code == (uint32_t)code)
        return true;
    for (pass->place = 0; pass->place < records->count; pass->place++)
        if (records->headings[pass->place].code == (uint32_t)code)
            return true;
    return add_place(pass, row, (uint32_t)code, error);
}

static bool read_indicators(const Pass *pass, const Row *row, Record *record, int year,
                            Error *error) {
    for (Indicator i = 0; i < INDICATORS; i++) {
        const char *text = row_cell(row, pass->indicators[i]);
        double *kept = &record->indicators[i][year - UN_FIRST_YEAR];
        double value = 0;
        if (!read_number(pass, text, record_column(i), &value, error))
            return false;
        if ((value < 0 && i != NET_MIGRANTS) || fabs(value) > LARGEST_FIGURE)
            return REFUSE(error, "%s cannot be %.40s", record_column(i), text);
        if (!isnan(*kept) && *kept != value)
            return REFUSE(error, REPEATED_ROW);
        *kept = value;
    }
    return true;
}

static bool read_people(const Pass *pass, const Row *row, Record *record, int year, Error *error) {
    int age = 0;
    if (!read_whole(pass, row, AGE, &age, error))
        return false;
    if (age % GROUP_YEARS != 0 || age > TOP_AGE)
        return REFUSE(error, "no five-year age group starts at %d", age);
    for (Sex sex = 0; sex < SEXES; sex++) {
        int key = sex == MALE ? MEN : WOMEN;
        const char *text = row_cell(row, pass->keys[key]);
        uint32_t *kept = &record->people[year - UN_FIRST_YEAR][sex][age / GROUP_YEARS];
        double thousands = 0;
        if (!read_number(pass, text, KEY_COLUMNS[key], &thousands, error))
            return false;
        double people = THOUSAND * thousands + 0.5;
        if (thousands < 0 || people >= UNCOUNTED)
            return REFUSE(error, "%s cannot be %.40s thousand", KEY_COLUMNS[key], text);
        uint32_t counted = isnan(people) ? UNCOUNTED : (uint32_t)people;
        if (*kept != UNCOUNTED && *kept != counted)
            return REFUSE(error, REPEATED_ROW);
        *kept = counted;
    }
    return true;
}

static bool is_medium(const char *variant) {
    return strcmp(variant, "Medium") == 0 || !*variant || text_same(variant, "Medium") ||
           text_same(variant, "Estimates");
}

static bool read_row(void *context, const Row *row, Error *error) {
    Pass *pass = context;
    int year = 0;
    /* A note under the table has one cell. */
    if (row->count == 1 || !is_medium(row_cell(row, pass->keys[VARIANT])))
        return true;
    if (!read_whole(pass, row, TIME, &year, error) || !find_place(pass, row, error))
        return false;
    if (year < UN_FIRST_YEAR || year > UN_LAST_YEAR)
        return true;
    Record *record = pass->records->records[pass->place];
    return pass->file == PAIR_AGES ? read_people(pass, row, record, year, error)
                                   : read_indicators(pass, row, record, year, error);
}

/* The file for 1 January has the same header as that for 1 July. Only the totals differ. */
static bool check_totals(const Pair *pair, const Records *records, Error *error) {
    size_t compared = 0;
    size_t july = 0;
    size_t january = 0;
    for (size_t i = 0; i < records->count; i++) {
        const Record *record = records->records[i];
        for (int year = UN_FIRST_YEAR; year <= UN_LAST_YEAR; year++) {
            PastPyramid pyramid;
            if (isnan(record->indicators[JULY_TOTAL][year - UN_FIRST_YEAR]) ||
                !record_pyramid(record, year, &pyramid))
                continue;
            compared++;
            july += record_agrees(record, &pyramid, JULY_TOTAL);
            january += record_agrees(record, &pyramid, JANUARY_TOTAL);
        }
    }
    if (january > july)
        return REFUSE(error,
                      "%s counts people on 1 January, half a year before the UN's rates stand; get "
                      "the file for 1 July, whose name lacks '1January'",
                      pair->paths[PAIR_AGES]);
    return 2 * july >= compared ||
           REFUSE(error,
                  "%s: its totals are not those of 1 July in %s; it may be for 1 January, or of "
                  "another revision",
                  pair->paths[PAIR_AGES], file_name(pair->paths[PAIR_INDICATORS]));
}

static bool count_people(const Pair *pair, Records *records, Error *error) {
    int year = records_usual_start(pair->revision);
    bool any_people = false;
    bool any_usable = false;
    for (size_t i = 0; i < records->count; i++) {
        const Record *record = records->records[i];
        PastPyramid pyramid;
        if (!record_pyramid(record, year, &pyramid))
            continue;
        records->headings[i].population = country_total(&pyramid);
        any_people = true;
        any_usable |= !isnan(record->indicators[TOTAL_FERTILITY][YEARS - 1]);
    }
    if (!any_people)
        return REFUSE(error, "%s: no place has all its age groups in %d, in the medium variant",
                      pair->paths[PAIR_AGES], year);
    return any_usable ||
           REFUSE(error, "%s: no place with a pyramid has the medium variant's rates up to %d",
                  pair->paths[PAIR_INDICATORS], UN_LAST_YEAR);
}

int records_usual_start(int revision) {
    return (revision + PERIOD_YEARS - 1) / PERIOD_YEARS * PERIOD_YEARS;
}

bool records_read(const Pair *pair, Job *job, Records *records, Error *error) {
    *records = (Records){heap_new(MOST_PLACES, sizeof(Heading)),
                         heap_new(MOST_PLACES, sizeof(Record *)), 0};
    job_expect(job, PAIR_FILES);
    for (int file = 0; file < PAIR_FILES; file++) {
        Pass pass = {{"LocID", ",;\t|", read_header, read_row, false}, records, .file = file};
        if (!stream_table(pair->paths[file], job, &pass.table, error))
            return false;
    }
    return check_totals(pair, records, error) && count_people(pair, records, error);
}

void records_free(Records *records) {
    for (size_t i = 0; i < records->count; i++)
        free(records->records[i]);
    free(records->records);
    free(records->headings);
    *records = (Records){0};
}
