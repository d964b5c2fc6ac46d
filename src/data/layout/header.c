#include "layout.h"

#include "popdial/base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_HEADER_ROWS = 3, NO_ROW = -1 };

static bool is_text(const Preview *preview, size_t row, size_t column) {
    return *row_cell(&preview->rows[row], column) &&
           !(preview_kind(preview, row, column) & (CAN_BE_FIGURE | CAN_BE_MISSING));
}

/* "2013-2018". After single years, such a column holds the change between them. */
static bool is_span(const char *text) {
    Parts parts = parts_of(text);
    return parts.count == 2 && parts.digits[0] == 4 && parts.digits[1] == 4 &&
           parts.value[0] != parts.value[1];
}

/* Whether the dates in a row run one way, with no other figures after them. */
static bool runs_through_dates(const Preview *preview, size_t row, size_t first) {
    int dates = 0;
    bool rises = false;
    bool falls = false;
    double last = 0;
    for (size_t i = first; i < preview->rows[row].count; i++) {
        unsigned kind = preview_kind(preview, row, i) & (CAN_BE_DATE | CAN_BE_NUMBER);
        if (kind == CAN_BE_NUMBER)
            return false;
        if (!kind)
            continue;
        CellDate date = cell_date(preview->rows[row].cells[i]);
        if (dates > 0 &&
            is_span(preview->rows[row].cells[i]) != is_span(preview->rows[row].cells[first]))
            continue;
        double time = date.swappable || date.month_first ? date.year : date_time(&date);
        rises |= dates > 0 && time > last;
        falls |= dates++ > 0 && time < last;
        last = time;
    }
    return dates >= 2 && rises != falls;
}

/* A row of data can run through year-like numbers too; then most below it start with dates. */
static bool heads_dates(const Preview *preview, size_t row, size_t first) {
    if (!runs_through_dates(preview, row, first))
        return false;
    size_t below = 0;
    size_t dated = 0;
    for (size_t next = row + 1; next < preview->count; next++) {
        below += preview_has_figures(preview, next);
        dated +=
            preview_has_figures(preview, next) && preview_kind(preview, next, first) & CAN_BE_DATE;
    }
    bool headed =
        row > 0 && is_text(preview, row - 1, first) && is_text(preview, row - 1, first + 1);
    return below > 0 && (2 * dated <= below || !(headed || (first == 0 && below > 1)));
}

/* Ages that run on from 0 to an open group: 0, 1, 2+. */
static bool runs_through_ages(const Row *row) {
    int next = 0;
    for (size_t i = 0; i < row->count; i++) {
        AgeLabel age = age_label_parse(row->cells[i]);
        bool follows = age.kind == LABEL_AGES && age.from == next;
        if (follows && age.to == OPEN_ENDED)
            return next > 1;
        next = follows ? age.to + 1 : 0;
    }
    return false;
}

bool header_runs_across(const Preview *preview, size_t row) {
    if (preview_count(preview, row, IS_AGE_LABEL) >= 3 || runs_through_ages(&preview->rows[row]))
        return true;
    /* Single years of age across the top: 0, 1, 2 and so on, ending in an open group. */
    if (preview_count(preview, row, IS_AGE_LABEL) > 0 &&
        preview_count(preview, row, CAN_BE_AGE) > 50)
        return true;
    /* "Age group 3 6" is a heading with footnotes, unless the row above is the header. */
    bool footnoted = text_holds_word(preview->rows[row].cells[0], AGE_NAMES) &&
                     (row == 0 || preview->rows[row - 1].count < preview->rows[row].count);
    for (size_t i = footnoted; i < preview->rows[row].count; i++)
        if (preview_kind(preview, row, i) & CAN_BE_FIGURE)
            return preview_kind(preview, row, i) & CAN_BE_DATE && heads_dates(preview, row, i);
    return false;
}

/* A plate reader may put the times along a row: "Time [s]", 0, 600, 1200. */
static bool runs_through_elapsed(const Preview *preview, size_t row) {
    const Row *cells = &preview->rows[row];
    if (cells->count < 4 || !preview_has_figures(preview, row + 1) ||
        !is_text(preview, row + 1, 0) || header_runs_across(preview, row))
        return false;
    bool named = text_holds_word(cells->cells[0], "time|hour|hours|minutes|day|days");
    bool of_wells = text_is_word(cells->cells[0], "well|wells|sample|strain") ||
                    (!*cells->cells[0] && !text_is_word(cells->cells[2], "1|5"));
    if (!named && !(of_wells && text_same(cells->cells[1], "0")))
        return false;
    double last = -1;
    for (size_t i = 1; i < cells->count; i++) {
        double time = cell_value(cells->cells[i]);
        if (isnan(time) || time <= last)
            return false;
        last = time;
    }
    return true;
}

/* A title may hold numbers too, but a full header stands between it and the figures. */
static bool is_title(const Preview *preview, size_t row) {
    if (row + 2 >= preview->count || preview_has_figures(preview, row + 1))
        return false;
    const Row *header = &preview->rows[row + 1];
    return *header->cells[0] && header->count == header[1].count &&
           header->count != header[-1].count &&
           preview_count(preview, row + 1, CAN_BE_FIGURE | CAN_BE_MISSING) == 0;
}

/* Printed tables number their columns, in a row under the header. */
static bool numbers_columns(const Preview *preview, size_t row) {
    long next = 1;
    bool unlike_data = false;
    for (size_t i = 0; i < preview->rows[row].count; i++) {
        const char *cell = preview->rows[row].cells[i];
        char *end = NULL;
        if (*cell && (strtol(cell + (*cell == '('), &end, 10) != next++ || (*end && *end != ')')))
            return false;
        unsigned below = preview_kind(preview, row + 1, i);
        unlike_data |= next == 2 && *cell && (below & CAN_BE_DATE || !(below & CAN_BE_NUMBER));
    }
    return row > 0 && next > 3 && unlike_data && preview_has_figures(preview, row + 1);
}

/* The first row of figures that has another close behind it, or else the first at all. */
static int first_figures(const Preview *preview) {
    int first = NO_ROW;
    for (size_t row = 0; row < preview->count; row++) {
        if (!preview_has_figures(preview, row) || is_title(preview, row) ||
            numbers_columns(preview, row))
            continue;
        if (preview_has_figures(preview, row + 1) || preview_has_figures(preview, row + 2))
            return (int)row;
        first = first == NO_ROW ? (int)row : first;
    }
    return first;
}

bool header_is_over(const Preview *preview, size_t row, size_t data) {
    bool words = false;
    for (size_t i = 0; i < preview->rows[row].count; i++) {
        if (!(preview_kind(preview, data, i) & CAN_BE_FIGURE))
            continue;
        if (preview_kind(preview, row, i) & preview_kind(preview, data + 1, i) & IS_AGE_LABEL)
            return false;
        /* A first row whose figure is missing or misspelt still has its date. */
        if (row > 0 && is_text(preview, row - 1, i) && i + 1 < preview->rows[row].count &&
            preview->rows[row - 1].count >= preview->rows[row].count &&
            preview_kind(preview, row, i) & preview_kind(preview, data, i) & CAN_BE_DATE)
            return false;
        if (preview_kind(preview, row, i) & CAN_BE_NUMBER &&
            preview_kind(preview, data, i) & CAN_BE_NUMBER &&
            !(i > 0 && is_text(preview, row, 0) && preview_kind(preview, row, i) & CAN_BE_DATE))
            return false;
        words |= i > 0 && *preview->rows[row].cells[i] &&
                 !(preview_kind(preview, row, i) & CAN_BE_MISSING) &&
                 !(preview_kind(preview, row, 0) & CAN_BE_FIGURE);
    }
    return words;
}

/* A line such as "Notes","These estimates relate to…" is about the table, not its header. */
static bool is_remark(const Preview *preview, size_t header, size_t data) {
    const Row *row = &preview->rows[header];
    for (size_t i = 0; i < 2 && i < row->count; i++)
        if (preview_kind(preview, data, i) & CAN_BE_DATE &&
            text_holds_word(row->cells[i], "notes|note|source|release|updated"))
            return true;
    return false;
}

static bool headings_differ(const Sheet *sheet, const Preview *preview, size_t data) {
    for (size_t i = 1; i < sheet->count && i < 200; i++) {
        const char *heading = sheet->columns[i].heading;
        for (size_t j = 0; j < i && preview_kind(preview, data, i) & CAN_BE_NUMBER; j++)
            if (!*heading || strcmp(heading, sheet->columns[j].heading) == 0)
                return false;
    }
    return true;
}

/* Adds a row's words to the headings. In an upper row, a cell covers the blanks to its right. */
static void add_headings(Arena *arena, const Preview *preview, size_t row, bool upper,
                         Sheet *sheet) {
    size_t from = 0;
    bool after_years = false;
    bool of_ages = preview_count(preview, row, IS_AGE_LABEL) >= 3;
    for (size_t i = 0; i < sheet->count; i++) {
        SheetColumn *column = &sheet->columns[i];
        if (!upper || *row_cell(&preview->rows[row], i) || from == 0)
            from = i;
        const char *text = row_cell(&preview->rows[row], from);
        unsigned kind = preview_kind(preview, row, from);
        text = text_clean(arena, text + (*text == '#' ? strspn(text, "# ") : 0));
        after_years |= kind & CAN_BE_DATE && !is_span(text);
        if (sheet->short_times
                ? i > 0 && *text
                : sheet->wide && kind & CAN_BE_DATE && !(kind & CAN_BE_AGE && of_ages))
            column->time = after_years && is_span(text) ? NULL : text;
        else if (sheet->wide && kind & CAN_BE_AGE)
            column->age = text;
        else if (column->sex == SEX_NONE || (column->sex == SEX_BOTH && sex_in_heading(text)))
            column->sex = sex_in_heading(text);
        if (*text)
            column->heading =
                *column->heading ? arena_format(arena, "%s %s", text, column->heading) : text;
    }
}

static void read_header(Arena *arena, const Preview *preview, size_t top, size_t data,
                        Sheet *sheet) {
    add_headings(arena, preview, top, sheet->wide && data > top + 1, sheet);
    for (size_t row = top + 1; sheet->wide && row < data; row++)
        add_headings(arena, preview, row, false, sheet);
    for (size_t up = 1; up < MOST_HEADER_ROWS && up <= top && !sheet->short_times &&
                        preview->rows[top - up].count > 1 && !headings_differ(sheet, preview, data);
         up++)
        add_headings(arena, preview, top - up, true, sheet);
}

/* R's write.table() numbers the rows, and gives that column no place in the header. */
static bool omits_row_names(const Preview *preview, size_t header, size_t data) {
    char separator = preview->dialect.separator;
    if (separator != ' ' && separator != '\t')
        return false;
    bool like_thousands = separator == ' ' && preview->rows[header].count == 2 &&
                          !(preview_kind(preview, data, 1) & CAN_BE_DATE);
    for (size_t row = data; row < preview->count; row++) {
        const Row *cells = &preview->rows[row];
        char *end = NULL;
        if (cells->count != preview->rows[header].count + 1 ||
            strtoul(cells->cells[0], &end, 10) != row - data + 1 || *end)
            return false;
        like_thousands = like_thousands && strlen(cells->cells[2]) == 3;
    }
    return !like_thousands && data + 1 < preview->count &&
           preview_kind(preview, data, preview->rows[header].count) & CAN_BE_NUMBER;
}

/* Where a year heads several counts, such as people and households, the row below names them. */
static void name_measures(Arena *arena, const Row *names, Sheet *sheet) {
    bool several = false;
    for (size_t i = 1; i < sheet->count; i++) {
        const SheetColumn *column = &sheet->columns[i];
        const char *name = row_cell(names, i);
        const char *before = row_cell(names, i - 1);
        if (column->age || (column->time && (column->sex == SEX_MALE || !*name)))
            return;
        several |= column->time && column[-1].time && text_same(column->time, column[-1].time) &&
                   !text_same(name, before) && !heading_is_derived(name) &&
                   !heading_is_derived(before);
    }
    for (size_t i = 0; i < sheet->count && several; i++)
        if (sheet->columns[i].time)
            sheet->columns[i].measure = text_clean(arena, row_cell(names, i));
}

static void make_columns(Arena *arena, const Preview *preview, int header, size_t data,
                         Sheet *sheet) {
    sheet->count = header == NO_ROW ? 0 : preview->rows[header].count;
    for (size_t row = data; row < preview->count; row++)
        if (preview_has_figures(preview, row) && preview->rows[row].count > sheet->count)
            sheet->count = preview->rows[row].count;
    sheet->named = header == NO_ROW ? sheet->count : preview->rows[header].count;
    sheet->columns = arena_new(arena, sheet->count, sizeof *sheet->columns);
    for (size_t i = 0; i < sheet->count; i++)
        sheet->columns[i].heading = "";
    if (header != NO_ROW)
        read_header(arena, preview, (size_t)header, data, sheet);

    /* Years that end in a letter, as 2000T, 2000H and 2000M do: the total stands for each. */
    FOR_EACH (column, sheet->columns, sheet->count)
        if (column->time && strlen(column->time) == 5 && strchr("HMF", column->time[4]))
            column->time = NULL;
    if (sheet->wide && data == (size_t)header + 2)
        name_measures(arena, &preview->rows[data - 1], sheet);
    if (header != NO_ROW && !sheet->wide && omits_row_names(preview, (size_t)header, data)) {
        memmove(sheet->columns + 1, sheet->columns, (sheet->count - 1) * sizeof *sheet->columns);
        sheet->columns[0] = (SheetColumn){.heading = "rownames"};
    }
    while (sheet->named < sheet->count && *sheet->columns[sheet->named].heading)
        sheet->named++;
}

/* A series' headings may be followed by rows about it, each led by a word where the dates will be.
 * If so, this moves `data` on to the first date. */
static bool follows_metadata(const Preview *preview, size_t *data) {
    size_t row = 1;
    while (row < preview->count && is_text(preview, row, 0) &&
           preview->rows[row].count == preview->rows->count)
        row++;
    bool follows = row > MOST_HEADER_ROWS && !*preview->rows->cells[0] &&
                   preview_kind(preview, row, 0) & preview_kind(preview, row + 1, 0) & CAN_BE_DATE;
    *data = follows ? row : *data;
    return follows;
}

void sheet_assume_header(Arena *arena, const Preview *preview, Sheet *sheet, size_t *first_row) {
    size_t header = 0;
    for (size_t row = 1; row < preview->count; row++)
        if (preview->rows[row].count > 2 * preview->rows[header].count - 1)
            header = row;
    *first_row = header + 1;
    sheet->wide = sheet->short_times = false;
    sheet->title = "";
    sheet->first_line = preview->rows[header].line + 1;
    make_columns(arena, preview, (int)header, header + 1, sheet);
}

bool sheet_find_header(Arena *arena, const Preview *preview, Sheet *sheet, size_t *first_row) {
    int header = sheet->headed ? 0 : first_figures(preview);
    if (header == NO_ROW)
        return false;
    /* A plate reader's times may come after a row that numbers the cycles. */
    bool cycles = (size_t)header + 1 < preview->count &&
                  text_holds_word(preview->rows[header].cells[0], "cycle");
    sheet->short_times = runs_through_elapsed(preview, (size_t)header + cycles);
    header += cycles && sheet->short_times;
    size_t data = (size_t)header;
    sheet->wide = sheet->short_times || header_runs_across(preview, data);
    if (sheet->wide) {
        data++;
        if (data + 1 < preview->count && preview->rows[data].count > 2 &&
            preview_count(preview, data, CAN_BE_NUMBER | CAN_BE_MISSING) == 0 &&
            (!*preview->rows[data].cells[0] ||
             text_same(preview->rows[data].cells[0], preview->rows[header].cells[0])))
            data++;
        /* The temperature under a plate reader's times is not one of its wells. */
        bool temperature = sheet->short_times && data + 1 < preview->count &&
                           text_holds_word(preview->rows[data].cells[0], "temp|temperature");
        *first_row = data + temperature;
    } else if (sheet->headed || follows_metadata(preview, &data)) {
        header = 0;
        *first_row = data += sheet->headed;
    } else {
        while (header != NO_ROW && !header_is_over(preview, (size_t)header, data))
            header--;
        *first_row = header == NO_ROW ? 0 : (size_t)header + 1;
        if (*first_row < data && numbers_columns(preview, data - 1))
            *first_row = data;
        header = header != NO_ROW && is_remark(preview, (size_t)header, data) ? NO_ROW : header;
    }
    if (*first_row >= preview->count)
        return false;
    sheet->first_line = preview->rows[*first_row].line;
    const Row *top = &preview->rows[0];
    sheet->title = header > 0 || (header == NO_ROW && data > 0)
                       ? text_clean(arena, top->cells[top->count - 1])
                       : "";
    make_columns(arena, preview, header, data, sheet);
    return true;
}
