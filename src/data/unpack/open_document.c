/* .ods workbooks (OpenDocument). */
#include "unpack.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_RAISED_STYLES = 64 };

typedef struct {
    Arena arena;
    Shortlist *list;
    const char *sheet;
    CellText style; /* the name of the one being defined */
    Notes raised_styles;
    Block block; /* of the present cell, with its repeats */
    CellText text;
    bool has_value, has_formula;
    /* Depths of elements; those but the first are 0 when outside. */
    int depth, cell_depth, paragraph_depth, raised_depth, aside_depth;
} Book;

/* "PT12H30M00S", in days. */
static double days_of(const char *duration) {
    double days = 0;
    while (*(duration += strcspn(duration, "0123456789"))) {
        char *unit = NULL;
        double count = strtod(duration, &unit);
        days += count / (*unit == 'D' ? 1 : *unit == 'H' ? 24 : *unit == 'M' ? 1440 : 86400);
        duration = unit;
    }
    return days;
}

static void spell_date(CellText *cell, const char *date) {
    size_t day = strcspn(date, "T");
    spelling_add(cell, date, day);
    if (date[day] && date[day + 1 + strspn(date + day + 1, "0:.")]) {
        spelling_add(cell, " ", 1);
        spelling_add(cell, date + day + 1, strcspn(date + day + 1, "."));
    }
}

/* False if the cell's paragraphs are all that it has. */
static bool spell_value(CellText *cell, const Element *element) {
    const char *type = xml_value(element, "value-type"), *value = xml_value(element, "value");
    const char *date = xml_value(element, "date-value"), *time = xml_value(element, "time-value");
    char *end = NULL;
    double number = strtod(value, &end);
    spelling_clear(cell);
    for (const char **pair = element->attributes; *pair; pair += 2)
        if (strstr(pair[0], ":value-type") && strcmp(pair[1], "error") == 0)
            return false;
    if (*date)
        spell_date(cell, date);
    else if (*time && *time != '-')
        spelling_number(cell, days_of(time), SHOWN_CLOCK, false);
    else if (*value && !*end && strcmp(type, "string") != 0)
        spelling_number(cell, number, strcmp(type, "percentage") == 0 ? SHOWN_PERCENT : SHOWN_PLAIN,
                        false);
    return cell->length > 0;
}

static bool open_cell(Book *book, const Element *element, Error *error) {
    book->cell_depth = book->depth;
    book->block.columns = xml_count(element, "number-columns-repeated", 1);
    book->has_value = spell_value(&book->text, element);
    book->has_formula = *xml_value(element, "formula") && !*xml_value(element, "value-type");
    Block merged = {book->block.row, book->block.column,
                    xml_count(element, "number-rows-spanned", 1),
                    xml_count(element, "number-columns-spanned", 1)};
    return grid_merge(&book->list->grid, merged, error);
}

static void open_in_cell(Book *book, const Element *element) {
    bool is_paragraph = xml_is(element, "p") || xml_is(element, "h");
    if (book->has_value || (!book->paragraph_depth && !is_paragraph) ||
        xml_is(element, "annotation")) {
        book->aside_depth = book->depth;
    } else if (!book->paragraph_depth) {
        book->paragraph_depth = book->depth;
        spelling_add(&book->text, " ", book->text.length > 0);
    } else if (xml_is(element, "s") || xml_is(element, "tab") || xml_is(element, "line-break")) {
        spelling_add(&book->text, " ", 1);
    } else if (!book->raised_depth &&
               notes_hold(&book->raised_styles, xml_value(element, "style-name"))) {
        book->raised_depth = book->depth;
        spelling_raise(&book->text, true);
    }
}

static void open_in_styles(Book *book, const Element *element) {
    const char *name = xml_value(element, "name"), *position = xml_value(element, "text-position");
    if (xml_is(element, "style")) {
        spelling_clear(&book->style);
        spelling_add(&book->style, name, strlen(name));
    }
    if ((strncmp(position, "super", 5) == 0 || strtod(position, NULL) > 0) &&
        book->style.length > 0 && book->raised_styles.count < MOST_RAISED_STYLES)
        NOTE(&book->raised_styles, &book->arena, "%s", book->style.text);
}

static bool open_element(void *context, const Element *element, Error *error) {
    Book *book = context;
    book->depth++;
    if (book->aside_depth)
        return true;
    if (book->cell_depth) {
        open_in_cell(book, element);
    } else if (xml_is(element, "table-cell") || xml_is(element, "covered-table-cell")) {
        return open_cell(book, element, error);
    } else if (xml_is(element, "table-row")) {
        book->block.rows = xml_count(element, "number-rows-repeated", 1);
        book->block.column = 0;
    } else if (xml_is(element, "table")) {
        book->sheet = arena_text(&book->arena, xml_value(element, "name"));
        book->block = (Block){0};
    } else if (xml_is(element, "shapes") || xml_is(element, "dde-links")) {
        book->aside_depth = book->depth;
    } else {
        open_in_styles(book, element);
    }
    return true;
}

static void take_text(void *context, const char *bytes, size_t length) {
    Book *book = context;
    if (book->paragraph_depth && !book->aside_depth)
        spelling_add(&book->text, bytes, length);
}

static bool close_cell(Book *book, Error *error) {
    Block block = book->block;
    book->block.column += block.columns;
    book->cell_depth = 0;
    bool uncalculated = book->has_formula && book->text.length == 0;
    return grid_put(&book->list->grid, block, uncalculated ? UNCALCULATED : book->text.text, error);
}

static bool close_element(void *context, const char *name, Error *error) {
    Book *book = context;
    int depth = book->depth--;
    if (book->aside_depth) {
        book->aside_depth = depth == book->aside_depth ? 0 : book->aside_depth;
    } else if (depth == book->raised_depth) {
        book->raised_depth = 0;
        spelling_raise(&book->text, false);
    } else if (depth == book->paragraph_depth) {
        book->paragraph_depth = 0;
    } else if (depth == book->cell_depth) {
        return close_cell(book, error);
    } else if (!book->cell_depth && strcmp(name, "table-row") == 0) {
        book->block.row += book->block.rows;
    } else if (!book->cell_depth && strcmp(name, "table") == 0) {
        return shortlist_add_sheet(book->list, book->sheet, error);
    }
    return true;
}

bool open_document_read(Archive *archive, Shortlist *list, Error *error) {
    static const XmlHandlers handlers = {open_element, close_element, take_text};
    Book book = {.list = list, .sheet = ""};
    bool good = xml_walk(archive, ODS_CONTENT, &handlers, &book, error) &&
                archive_check_rest(archive, error);
    grid_clear(&list->grid); /* of any cells outside a table */
    arena_free(&book.arena);
    return good;
}
