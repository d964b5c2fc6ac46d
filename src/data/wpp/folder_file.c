#include "../cells/cells.h"
#include "tables.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    UnTable table;
    const FolderFile *file;
    size_t code, name, age, years[PERIODS + 1]; /* columns */
    /* For one place's figures. */
    const char *wanted;
    FolderBlock *block;
    unsigned rows_seen;
    /* For the list of places. */
    Arena *arena;
    WppPlaces *places;
} Pass;

static bool is_needed(const FolderFile *file, int year) {
    return year >= file->first_year && year <= file->last_year;
}

static bool read_header(void *context, const Row *row, Error *error) {
    Pass *pass = context;
    const FolderFile *file = pass->file;
    pass->code = row_find(row, pass->table.key);
    pass->name = row_find(row, row_find(row, "name") != SIZE_MAX ? "name" : "country");
    pass->age = row_find(row, "age");
    if (pass->name == SIZE_MAX || (file->row_of_age && pass->age == SIZE_MAX))
        return REFUSE(error, "the column '%s' is missing", pass->name == SIZE_MAX ? "name" : "age");
    for (int i = 0; i <= PERIODS; i++) {
        int year = UN_FIRST_YEAR + i * PERIOD_YEARS;
        size_t column = 0;
        while (column < row->count && cell_date(row->cells[column]).year != year)
            column++;
        if (column == row->count && is_needed(file, year))
            return REFUSE(error, "the column for %d is missing", year);
        pass->years[i] = column < row->count ? column : SIZE_MAX;
    }
    return true;
}

static double figure_in(const FolderFile *file, const char *text) {
    CellNumber number = cell_number(text);
    bool comma = isnan(number.value[MARK_POINT]) || (strchr(text, ',') && !strchr(text, '.'));
    double value = number.value[comma ? MARK_COMMA : MARK_POINT];
    return number.flagged || (value < 0 && !file->signed_values) ? MISSING : value;
}

/* A spreadsheet may have turned the code 392 into 392.0. */
static size_t code_length(const char *cell) {
    size_t digits = strspn(cell, "0123456789");
    return cell[digits + strspn(cell + digits, ".,0")] == '\0' ? digits : 0;
}

static bool has_code(const Pass *pass, const Row *row, const char *code) {
    const char *cell = row_cell(row, pass->code);
    return strncmp(cell, code, strlen(code)) == 0 && code_length(cell) == strlen(code);
}

static bool read_figures(void *context, const Row *row, Error *error) {
    Pass *pass = context;
    const FolderFile *file = pass->file;
    if (!has_code(pass, row, pass->wanted))
        return true;
    AgeLabel age = age_label_parse(row_cell(row, pass->age));
    int index = !file->row_of_age ? 0 : age.kind == LABEL_AGES ? file->row_of_age(age.from) : -1;
    if (index < 0 || index >= file->rows)
        return REFUSE(error, "'%.40s' is not one of its age groups", row_cell(row, pass->age));
    for (int i = 0; i <= PERIODS; i++) {
        int year = UN_FIRST_YEAR + i * PERIOD_YEARS;
        const char *text = row_cell(row, pass->years[i]);
        double value = figure_in(file, text);
        if (isnan(value) && is_needed(file, year))
            return REFUSE(error, "'%.40s' is not a valid figure for %d", text, year);
        if (pass->rows_seen >> index & 1 && is_needed(file, year) &&
            pass->block->values[index][i] != value)
            return REFUSE(error, REPEATED_ROW);
        pass->block->values[index][i] = value;
    }
    pass->rows_seen |= 1U << index;
    return true;
}

static bool add_place(Pass *pass, const Row *row, Error *error) {
    Arena *arena = pass->arena;
    const char *cell = row_cell(row, pass->code);
    long code = strtol(cell, NULL, 10);
    WppPlace place = {.name = text_clean(arena, row_cell(row, pass->name)),
                      .code = arena_slice(arena, cell, code_length(cell)),
                      .short_names = short_names_after(arena, short_names_iso(arena, code), code),
                      .is_region = code >= FIRST_REGION_CODE};
    places_add(arena, pass->places, place);
    return *row_cell(row, pass->name) || REFUSE(error, "the place's name is missing");
}

static bool list_place(void *context, const Row *row, Error *error) {
    Pass *pass = context;
    WppPlaces *places = pass->places;
    size_t place = places->count;
    while (place > 0 && !has_code(pass, row, places->places[place - 1].code))
        place--;
    if (place == 0) {
        if (code_length(row_cell(row, pass->code)) == 0 || places->count >= MOST_PLACES)
            return true;
        if (!add_place(pass, row, error))
            return false;
        place = places->count;
    }
    size_t column = pass->years[(pass->file->first_year - UN_FIRST_YEAR) / PERIOD_YEARS];
    places->places[place - 1].population +=
        fmax(0, round(THOUSAND * figure_in(pass->file, row_cell(row, column))));
    return true;
}

const char *folder_file_path(Arena *arena, const char *folder, const FolderFile *file) {
    return arena_format(arena, "%s%s%s", folder,
                        *folder && folder[strlen(folder) - 1] == '/' ? "" : "/", file->name);
}

static bool run_pass(const char *folder, Pass *pass, Error *error) {
    Arena arena = {0};
    const char *path = folder_file_path(&arena, folder, pass->file);
    pass->table = (UnTable){"country_code", "\t,;|", read_header,
                            pass->wanted ? read_figures : list_place, false};
    bool good = stream_table(path, NULL, &pass->table, error);
    if (good && pass->wanted && pass->rows_seen != (1U << pass->file->rows) - 1)
        good = REFUSE(error, "%s: %s for the country with code %s", path,
                      pass->rows_seen ? "some age groups are missing" : "there are no figures",
                      pass->wanted);

    arena_free(&arena);
    return good;
}

bool folder_file_read(const char *folder, const FolderFile *file, const char *code,
                      FolderBlock *block, Error *error) {
    return run_pass(folder, &(Pass){.file = file, .wanted = code, .block = block}, error);
}

bool folder_file_places(Arena *arena, const char *folder, const FolderFile *file, WppPlaces *places,
                        Error *error) {
    return run_pass(folder, &(Pass){.file = file, .arena = arena, .places = places}, error);
}
