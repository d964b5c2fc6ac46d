#include "wpp_file.h"

#include "../cell_date.h"
#include "../cell_number.h"
#include "../rows.h"
#include "popdial/base/text.h"
#include "popdial/data/age_label.h"

#include <math.h>
#include <string.h>

static const InputRules WPP_FILE = {"a data file", 256, "fetch it again"};

enum { LAST_HEADER_LINE = 30, MOST_PLACES = 2000 };

typedef struct {
    const WppFile *file;
    bool has_header;
    size_t code, name, age, years[PERIODS]; /* columns */
    /* For one place's figures. */
    const char *wanted;
    WppBlock *block;
    unsigned rows_seen;
    /* For the list of places. */
    Arena *arena;
    Notes *names, *codes;
} Pass;

static bool find_column(const Row *row, const char *name, size_t *column) {
    for (*column = 0; *column < row->count; ++*column)
        if (text_same_name(row->cells[*column], name))
            return true;
    return false;
}

static bool read_header(Pass *pass, const Row *row, Error *error) {
    const WppFile *file = pass->file;
    pass->has_header = find_column(row, "country_code", &pass->code);
    if (!pass->has_header)
        return true;
    if (!find_column(row, "name", &pass->name) && !find_column(row, "country", &pass->name))
        return REFUSE(error, "the column 'name' is missing");
    if (file->row_of_age && !find_column(row, "age", &pass->age))
        return REFUSE(error, "the column 'age' is missing");
    for (int i = 0; i < file->columns; i++) {
        int year = file->first_year + i * PERIOD_YEARS;
        size_t column = 0;
        while (column < row->count && cell_date(row->cells[column]).year != year)
            column++;
        if (column == row->count)
            return REFUSE(error, "the column for %d is missing", year);
        pass->years[i] = column;
    }
    return true;
}

static bool read_figures(Pass *pass, const Row *row, Error *error) {
    const WppFile *file = pass->file;
    AgeLabel age = age_label_parse(row_cell(row, pass->age));
    int index = !file->row_of_age ? 0 : age.kind == LABEL_AGES ? file->row_of_age(age.from) : -1;
    if (index < 0 || index >= file->rows)
        return REFUSE(error, "'%.40s' is not one of its age groups", row_cell(row, pass->age));
    for (int i = 0; i < file->columns; i++) {
        const char *text = row_cell(row, pass->years[i]);
        CellNumber number = cell_number(text);
        bool comma = isnan(number.value[MARK_POINT]) || (strchr(text, ',') && !strchr(text, '.'));
        double value = number.value[comma ? MARK_COMMA : MARK_POINT];
        if (isnan(value) || number.flagged || (value < 0 && !file->signed_values))
            return REFUSE(error, "'%.40s' is not a valid figure for %d", text,
                          file->first_year + i * PERIOD_YEARS);
        if (pass->rows_seen >> index & 1 && pass->block->values[index][i] != value)
            return REFUSE(error, "this row repeats an earlier one, with other figures");
        pass->block->values[index][i] = value;
    }
    pass->rows_seen |= 1U << index;
    return true;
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

static bool list_place(Pass *pass, const Row *row, Error *error) {
    const char *code = row_cell(row, pass->code);
    for (size_t i = pass->codes->count; i-- > 0;)
        if (has_code(pass, row, pass->codes->lines[i]))
            return true;
    if (code_length(code) == 0 || pass->codes->count >= MOST_PLACES)
        return true;
    notes_add(pass->codes, pass->arena, arena_slice(pass->arena, code, code_length(code)));
    notes_add(pass->names, pass->arena, text_clean(pass->arena, row_cell(row, pass->name)));
    return *row_cell(row, pass->name) || REFUSE(error, "the place's name is missing");
}

static RowVerdict take_row(const Row *row, void *context, Error *error) {
    Pass *pass = context;
    bool good = true;
    if (!pass->has_header && row->line > LAST_HEADER_LINE)
        return ROWS_ENOUGH;
    if (!pass->has_header)
        good = read_header(pass, row, error);
    else if (!pass->wanted)
        good = list_place(pass, row, error);
    else if (has_code(pass, row, pass->wanted))
        good = read_figures(pass, row, error);
    return good ? ROWS_GO_ON : ROWS_FAILED;
}

const char *wpp_path(Arena *arena, const char *folder, const WppFile *file) {
    return arena_format(arena, "%s%s%s", folder,
                        *folder && folder[strlen(folder) - 1] == '/' ? "" : "/", file->name);
}

static bool run_pass(const char *folder, Pass *pass, Error *error) {
    Arena arena = {0};
    const char *path = wpp_path(&arena, folder, pass->file);
    Input *input = input_open(path, &WPP_FILE, error);
    bool good = input != NULL;
    /* The right separator is the one that shows the header. */
    for (const char *separator = "\t,;|"; *separator && good && !pass->has_header; separator++)
        good = rows_read(input, path, (Dialect){*separator, 0}, take_row, pass, error);
    if (good && !pass->has_header)
        good = REFUSE(error, "%s: the header, with 'country_code', is missing", path);
    if (good && pass->wanted && pass->rows_seen != (1U << pass->file->rows) - 1)
        good = REFUSE(error, "%s: %s for the country with code %s", path,
                      pass->rows_seen ? "some age groups are missing" : "there are no figures",
                      pass->wanted);
    if (input)
        input_close(input);
    arena_free(&arena);
    return good;
}

bool wpp_read(const char *folder, const WppFile *file, const char *code, WppBlock *block,
              Error *error) {
    return run_pass(folder, &(Pass){.file = file, .wanted = code, .block = block}, error);
}

bool wpp_places(Arena *arena, const char *folder, const WppFile *file, Notes *names, Notes *codes,
                Error *error) {
    return run_pass(folder, &(Pass){.file = file, .arena = arena, .names = names, .codes = codes},
                    error);
}
