/* .xlsx workbooks (ECMA-376). */
#include "../cells/cells.h"
#include "unpack.h"

#include <stdlib.h>
#include <string.h>

enum { FORMATS = 1 << 16, MOST_SHEETS = 4096 };

typedef enum { HOLDS_NUMBER, HOLDS_SHARED, HOLDS_TRUTH, HOLDS_DATE, HOLDS_TEXT } Holds;

typedef struct {
    Arena arena;
    Shortlist *list;
    bool from_1904;
    Notes names, links; /* of the sheets */
    const char **members;
    const char *strings_member, *styles_member;
    Notes strings;
    unsigned char formats[FORMATS]; /* each a Shown */
    unsigned char *styles;          /* the same */
    size_t style_count;
    bool in_cell_styles;
    /* The present cell or shared string. */
    CellText text;
    bool listening, phonetic, raised, has_formula;
    Holds holds;
    uint32_t style;
    uint64_t row, next_row, column;
} Book;

static bool refuse_cell(const Book *book, Error *error) {
    return REFUSE(error, "the workbook is damaged in row %llu; download or save it again",
                  (unsigned long long)book->row + 1);
}

static bool open_in_index(void *context, const Element *element, Error *error) {
    Book *book = context;
    const char *epoch = xml_value(element, "date1904");
    if (xml_is(element, "workbookPr") && *epoch)
        book->from_1904 = *epoch == '1' || *epoch == 't';
    if (!xml_is(element, "sheet"))
        return true;
    NOTE(&book->names, &book->arena, "%s", xml_value(element, "name"));
    NOTE(&book->links, &book->arena, "%s", xml_value(element, "id"));
    return book->names.count <= MOST_SHEETS ||
           REFUSE(error, "there are over %d sheets; save the one you want as CSV", MOST_SHEETS);
}

static bool open_in_links(void *context, const Element *element, Error *error) {
    Book *book = context;
    const char *kind = strrchr(xml_value(element, "Type"), '/');
    const char *target = xml_value(element, "Target");
    if (!xml_is(element, "Relationship") || !kind)
        return true;
    const char *member = *target == '/' ? arena_text(&book->arena, target + 1)
                                        : arena_format(&book->arena, "xl/%s", target);
    if (strcmp(kind, "/sharedStrings") == 0)
        book->strings_member = member;
    if (strcmp(kind, "/styles") == 0)
        book->styles_member = member;
    const char *link = xml_value(element, "Id");
    for (size_t i = 0; i < book->links.count; i++)
        if (strcmp(book->links.lines[i], link) == 0)
            book->members[i] = member;
    return allowance_spend(&book->list->cells, book->links.count, 1, error);
}

static bool open_in_styles(void *context, const Element *element, Error *error) {
    Book *book = context;
    uint32_t format = xml_count(element, "numFmtId", 0) % FORMATS;
    book->in_cell_styles |= xml_is(element, "cellXfs");
    if (xml_is(element, "numFmt"))
        book->formats[format] = (unsigned char)spelling_of_format(xml_value(element, "formatCode"));
    if (!xml_is(element, "xf") || !book->in_cell_styles)
        return true;
    book->styles = arena_grow(&book->arena, book->styles, book->style_count, 1);
    book->styles[book->style_count++] = book->formats[format];
    return allowance_spend(&book->list->cells, 1, 1, error);
}

static bool close_in_styles(void *context, const char *name, UNUSED Error *error) {
    Book *book = context;
    book->in_cell_styles &= strcmp(name, "cellXfs") != 0;
    return true;
}

static bool open_in_string(void *context, const Element *element, UNUSED Error *error) {
    Book *book = context;
    book->phonetic |= xml_is(element, "rPh");
    book->listening = (xml_is(element, "t") && !book->phonetic) || xml_is(element, "v");
    if (xml_is(element, "vertAlign") && !book->raised &&
        strcmp(xml_value(element, "val"), "superscript") == 0) {
        book->raised = true;
        spelling_raise(&book->text, true);
    }
    return true;
}

static void take_text(void *context, const char *bytes, size_t length) {
    Book *book = context;
    if (book->listening)
        spelling_add(&book->text, bytes, length);
}

/* A control character is written as _x000D_. */
static const char *unescaped(CellText *cell) {
    for (char *at = cell->text; (at = strstr(at, "_x00")); at++) {
        if ((at[4] == '0' || at[4] == '1') && at[5] && at[6] == '_') {
            *at = ' ';
            memmove(at + 1, at + 7, strlen(at + 7) + 1);
        }
    }
    return cell->text;
}

static bool close_in_string(void *context, const char *name, Error *error) {
    Book *book = context;
    book->listening = false;
    book->phonetic &= strcmp(name, "rPh") != 0;
    if (book->raised && strcmp(name, "r") == 0) {
        book->raised = false;
        spelling_raise(&book->text, false);
    }
    if (strcmp(name, "si") != 0)
        return true;
    if (!allowance_spend(&book->list->cells, 1, book->text.length + 4 * sizeof(char *), error))
        return false;
    notes_add(&book->strings, &book->arena, arena_text(&book->arena, unescaped(&book->text)));
    spelling_clear(&book->text);
    return true;
}

/* Reads "B7". Gives what follows it, or NULL. */
static const char *read_place(const char *text, uint64_t *row, uint64_t *column) {
    size_t letters = 0, line = 0;
    const char *rest = cell_place(text, &letters, &line);
    *row = line - 1, *column = letters - 1;
    return letters && line ? rest : NULL;
}

static bool open_cell(Book *book, const Element *element, Error *error) {
    static const char *const types[HOLDS_TEXT] = {"n", "s", "b", "d"};
    const char *type = xml_value(element, "t"), *place = xml_value(element, "r");
    book->holds = HOLDS_NUMBER;
    while (*type && book->holds < HOLDS_TEXT && strcmp(type, types[book->holds]) != 0)
        book->holds++;
    book->style = xml_count(element, "s", 0);
    book->has_formula = false;
    spelling_clear(&book->text);
    return !*place || read_place(place, &book->row, &book->column) || refuse_cell(book, error);
}

static bool open_merge(Book *book, const Element *element, Error *error) {
    Block block = {0};
    uint64_t row = 0, column = 0;
    const char *rest = read_place(xml_value(element, "ref"), &block.row, &block.column);
    if (!rest || *rest != ':' || !read_place(rest + 1, &row, &column))
        return true;
    block.rows = row + 1 - block.row;
    block.columns = column + 1 - block.column;
    return grid_merge(&book->list->grid, block, error);
}

static bool open_in_sheet(void *context, const Element *element, Error *error) {
    Book *book = context;
    if (xml_is(element, "c"))
        return open_cell(book, element, error);
    if (xml_is(element, "mergeCell"))
        return open_merge(book, element, error);
    if (xml_is(element, "row")) {
        uint32_t number = xml_count(element, "r", 0);
        book->row = number > 0 ? number - 1 : book->next_row;
        book->next_row = book->row + 1;
        book->column = 0;
    }
    book->has_formula |= xml_is(element, "f");
    /* Some writers give a cell both a value and the same again as a string. */
    if (xml_is(element, "is") || xml_is(element, "v"))
        spelling_clear(&book->text);
    return open_in_string(book, element, error);
}

/* NULL if the cell is not what it claims to be. */
static const char *text_of_cell(Book *book) {
    char *text = book->text.text, *end = NULL;
    if (book->holds == HOLDS_TEXT)
        return unescaped(&book->text);
    if (!*text)
        return book->has_formula ? UNCALCULATED : "";
    if (book->holds == HOLDS_TRUTH)
        return *text == '0' ? "FALSE" : "TRUE";
    if (book->holds == HOLDS_DATE)
        return text;
    double value = strtod(text, &end);
    if (end[strspn(end, " ")])
        return NULL;
    if (book->holds == HOLDS_SHARED)
        return value >= 0 && value < (double)book->strings.count
                   ? book->strings.lines[(size_t)value]
                   : NULL;
    Shown shown = book->style < book->style_count ? book->styles[book->style] : SHOWN_PLAIN;
    spelling_number(&book->text, value, shown, book->from_1904);
    return text;
}

static bool close_in_sheet(void *context, const char *name, Error *error) {
    Book *book = context;
    if (strcmp(name, "c") != 0)
        return close_in_string(book, name, error);
    const char *text = text_of_cell(book);
    return text ? grid_put(&book->list->grid, (Block){book->row, book->column++, 1, 1}, text, error)
                : refuse_cell(book, error);
}

static bool read_book(Book *book, Archive *archive, Error *error) {
    static const XmlHandlers index = {open_in_index, NULL, NULL};
    static const XmlHandlers links = {open_in_links, NULL, NULL};
    static const XmlHandlers styles = {open_in_styles, close_in_styles, NULL};
    static const XmlHandlers strings = {open_in_string, close_in_string, take_text};
    static const XmlHandlers sheet = {open_in_sheet, close_in_sheet, take_text};
    if (!xml_walk(archive, XLSX_INDEX, &index, book, error))
        return false;
    size_t count = book->names.count;
    book->members = arena_new(&book->arena, count + 1, sizeof(char *));
    if (!xml_walk(archive, "xl/_rels/workbook.xml.rels", &links, book, error) ||
        (book->styles_member && !xml_walk(archive, book->styles_member, &styles, book, error)) ||
        (book->strings_member && archive_has(archive, book->strings_member) &&
         !xml_walk(archive, book->strings_member, &strings, book, error)))
        return false;
    size_t named = shortlist_named(book->list, &book->names);
    for (size_t i = 0; i < count; i++) {
        book->row = book->next_row = book->column = 0;
        if ((named != count && named != i) || !*book->links.lines[i])
            continue;
        if (!xml_walk(archive, book->members[i] ? book->members[i] : "", &sheet, book, error) ||
            !shortlist_add_sheet(book->list, book->names.lines[i], error))
            return false;
    }
    return named != count || archive_check_rest(archive, error);
}

bool office_xml_read(Archive *archive, Shortlist *list, Error *error) {
    Book book = {.list = list};
    spelling_built_in(book.formats);
    bool good = read_book(&book, archive, error);
    arena_free(&book.arena);
    return good;
}
