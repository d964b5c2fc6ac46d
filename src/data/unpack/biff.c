/* .xls workbooks of Excel 97 and later (MS-XLS). FreeXL 1.0 is not used, because it gives neither
 * the results of formulas nor merged cells. */
#include "unpack.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

enum {
    RECORD_FORMULA = 0x06,
    RECORD_END = 0x0A,
    RECORD_EPOCH = 0x22,
    RECORD_PASSWORD = 0x2F,
    RECORD_FONT = 0x31,
    RECORD_CONTINUE = 0x3C,
    RECORD_SHEET = 0x85,
    RECORD_SHORT_NUMBERS = 0xBD,
    RECORD_RICH_LABEL = 0xD6,
    RECORD_STYLE = 0xE0,
    RECORD_MERGES = 0xE5,
    RECORD_STRINGS = 0xFC,
    RECORD_SHARED_LABEL = 0xFD,
    RECORD_NUMBER = 0x203,
    RECORD_LABEL = 0x204,
    RECORD_TRUTH = 0x205,
    RECORD_RESULT = 0x207,
    RECORD_SHORT_NUMBER = 0x27E,
    RECORD_FORMAT = 0x41E,
    RECORD_BEGIN = 0x809
};
enum { STRING_WIDE = 1, STRING_PHONETIC = 4, STRING_RICH = 8 };
enum { INDEXES = 1 << 16, VERSION_97 = 0x600, ERROR_NOT_AVAILABLE = 0x2A };
enum { CELL_STYLE = 4, CELL_VALUE = 6 }; /* offsets in a cell's record */

typedef struct {
    Arena arena;
    Shortlist *list;
    Bytes stream;
    size_t next;   /* where the following record starts */
    unsigned type; /* of the present record */
    Bytes record;
    size_t offset; /* in the record, while a string is read */
    bool broken, from_1904;
    Notes names, strings;
    uint32_t *starts;                                /* of the sheets */
    unsigned char formats[INDEXES], styles[INDEXES]; /* each a Shown */
    bool raised_fonts[INDEXES];
    size_t style_count, font_count;
    uint16_t units[INDEXES]; /* a string in UTF-16 */
    CellText text;
    Block awaiting; /* the formula whose result is a string in a later record */
} Book;

static bool next_record(Book *book) {
    size_t length = bytes_number(book->stream, book->next + 2, 2);
    book->broken |= book->next + 4 + length > book->stream.count;
    if (book->broken)
        return false;
    book->type = bytes_number(book->stream, book->next, 2);
    book->record = (Bytes){book->stream.at + book->next + 4, length};
    book->next += 4 + length;
    book->offset = 0;
    return true;
}

static uint32_t field(Book *book, size_t offset, size_t size) {
    book->broken |= offset + size > book->record.count;
    return bytes_number(book->record, offset, size);
}

/* The next bytes of a string, which may run on into further records. */
static uint32_t take(Book *book, size_t size) {
    uint32_t number = 0;
    for (size_t i = 0; i < size && !book->broken; i++) {
        if (book->offset >= book->record.count && next_record(book))
            book->broken |= book->type != RECORD_CONTINUE;
        number |= field(book, book->offset++, 1) << (8 * i);
    }
    return number;
}

static void add_units(Book *book, size_t from, size_t to) {
    for (size_t i = from; i < to; i++) {
        uint32_t character = book->units[i];
        char bytes[5];
        if (character >> 10 == 0x36 && i + 1 < to && book->units[i + 1] >> 10 == 0x37)
            character = 0x10000 + ((character & 0x3FF) << 10) + (book->units[++i] & 0x3FFU);
        else if (character >> 11 == 0x1B)
            character = REPLACEMENT_CHARACTER;
        spelling_add(&book->text, bytes, text_encode(character, bytes));
    }
}

static void add_runs(Book *book, size_t length, size_t runs) {
    size_t done = 0;
    bool raised = false;
    for (size_t i = 0; i < runs && !book->broken; i++) {
        size_t start = take(book, 2);
        if (book->raised_fonts[take(book, 2)] != raised && start >= done && start < length) {
            add_units(book, done, start);
            raised = !raised;
            spelling_raise(&book->text, raised);
            done = start;
        }
    }
    add_units(book, done, length);
    if (raised)
        spelling_raise(&book->text, false);
}

static const char *take_string(Book *book, size_t offset, size_t length_size) {
    book->offset = offset;
    size_t length = take(book, length_size);
    uint32_t flags = take(book, 1);
    size_t runs = flags & STRING_RICH ? take(book, 2) : 0;
    size_t phonetic = flags & STRING_PHONETIC ? take(book, 4) : 0;
    for (size_t i = 0; i < length && !book->broken; i++) {
        /* Each further record says anew how wide the characters are. */
        flags = book->offset >= book->record.count ? take(book, 1) : flags;
        book->units[i] = (uint16_t)take(book, flags & STRING_WIDE ? 2 : 1);
    }
    spelling_clear(&book->text);
    add_runs(book, length, runs);
    for (size_t i = 0; i < phonetic && !book->broken; i++)
        take(book, 1);
    return book->text.text;
}

static bool keep_string(Book *book, Notes *notes, const char *text, Error *error) {
    notes_add(notes, &book->arena, arena_text(&book->arena, text));
    return allowance_spend(&book->list->cells, 1, strlen(text) + 4 * sizeof(char *), error);
}

static bool read_strings(Book *book, Error *error) {
    size_t count = field(book, 4, 4);
    book->offset = 8;
    for (size_t i = 0; i < count && !book->broken; i++) {
        /* Some writers overstate the count. */
        if (book->offset >= book->record.count &&
            bytes_number(book->stream, book->next, 2) != RECORD_CONTINUE)
            break;
        if (!keep_string(book, &book->strings, take_string(book, book->offset, 2), error))
            return false;
    }
    return true;
}

static bool read_global(Book *book, Error *error) {
    if (book->type == RECORD_PASSWORD)
        return REFUSE(error, "the workbook is locked or protected; save it as .xlsx or CSV");
    if (book->type == RECORD_STRINGS)
        return read_strings(book, error);
    if (book->type == RECORD_EPOCH) {
        book->from_1904 = field(book, 0, 2) != 0;
    } else if (book->type == RECORD_FONT && book->font_count < INDEXES) {
        book->font_count += book->font_count == 4; /* the format has no font 4 */
        book->raised_fonts[book->font_count++] = field(book, 8, 2) == 1;
    } else if (book->type == RECORD_FORMAT) {
        uint32_t format = field(book, 0, 2);
        book->formats[format] = (unsigned char)spelling_of_format(take_string(book, 2, 2));
    } else if (book->type == RECORD_STYLE && book->style_count < INDEXES) {
        book->styles[book->style_count++] = book->formats[field(book, 2, 2)];
    } else if (book->type == RECORD_SHEET && field(book, 5, 1) == 0) {
        book->starts = arena_grow(&book->arena, book->starts, book->names.count, sizeof(uint32_t));
        book->starts[book->names.count] = field(book, 0, 4);
        return keep_string(book, &book->names, take_string(book, 6, 1), error);
    }
    return true;
}

static double double_of(uint32_t high, uint32_t low) {
    uint64_t bits = (uint64_t)high << 32 | low;
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Thirty bits of an integer or of a double, perhaps in hundredths. */
static double short_number(uint32_t bits) {
    double whole = (double)(bits >> 2) - (bits >> 31 ? 0x1p30 : 0);
    return (bits & 2 ? whole : double_of(bits & ~3U, 0)) / (bits & 1 ? 100 : 1);
}

static const char *spell(Book *book, double value, size_t style_at) {
    spelling_number(&book->text, value, book->styles[field(book, style_at, 2)], book->from_1904);
    return book->text.text;
}

static const char *spell_truth(uint32_t value, bool is_error) {
    if (is_error)
        return value == ERROR_NOT_AVAILABLE ? "#N/A" : "#ERROR!";
    return value ? "TRUE" : "FALSE";
}

/* Empty for a record that is no cell. */
static const char *text_of_cell(Book *book, Block place) {
    if (book->type == RECORD_LABEL || book->type == RECORD_RICH_LABEL)
        return take_string(book, CELL_VALUE, 2);
    if (book->type == RECORD_TRUTH)
        return spell_truth(field(book, CELL_VALUE, 1), field(book, CELL_VALUE + 1, 1) != 0);
    if (book->type == RECORD_SHORT_NUMBER)
        return spell(book, short_number(field(book, CELL_VALUE, 4)), CELL_STYLE);
    if (book->type == RECORD_SHARED_LABEL) {
        uint32_t index = field(book, CELL_VALUE, 4);
        book->broken |= index >= book->strings.count;
        return book->broken ? "" : book->strings.lines[index];
    }
    if (book->type != RECORD_NUMBER && book->type != RECORD_FORMULA)
        return "";
    uint32_t low = field(book, CELL_VALUE, 4), high = field(book, CELL_VALUE + 4, 4),
             kind = low & 0xFF;
    if (book->type == RECORD_NUMBER || high >> 16 != 0xFFFF)
        return spell(book, double_of(high, low), CELL_STYLE);
    if (kind == 0)
        book->awaiting = place;
    return kind == 1 || kind == 2 ? spell_truth(low >> 16 & 0xFF, kind == 2) : "";
}

static bool read_merges(Book *book, Error *error) {
    for (size_t at = 2; at + 8 <= book->record.count; at += 8) {
        uint64_t row = field(book, at, 2), column = field(book, at + 4, 2);
        Block block = {row, column, field(book, at + 2, 2) + 1 - row,
                       field(book, at + 6, 2) + 1 - column};
        if (!grid_merge(&book->list->grid, block, error))
            return false;
    }
    return true;
}

static bool read_in_sheet(Book *book, Error *error) {
    Block place = {bytes_number(book->record, 0, 2), bytes_number(book->record, 2, 2), 1, 1};
    switch (book->type) {
    case RECORD_MERGES:
        return read_merges(book, error);
    case RECORD_RESULT:
        place = book->awaiting;
        book->awaiting = (Block){0};
        return grid_put(&book->list->grid, place, take_string(book, 0, 2), error);
    case RECORD_SHORT_NUMBERS:
        for (size_t at = 4; at + 8 <= book->record.count; at += 6, place.column++) {
            double value = short_number(field(book, at + 2, 4));
            if (!grid_put(&book->list->grid, place, spell(book, value, at), error))
                return false;
        }
        return true;
    default:
        return grid_put(&book->list->grid, place, text_of_cell(book, place), error);
    }
}

/* From a beginning to its end, past any charts within. */
static bool read_part(Book *book, size_t start, bool (*read)(Book *, Error *), Error *error) {
    book->next = start;
    book->broken |= !next_record(book) || book->type != RECORD_BEGIN;
    if (!book->broken && start == 0 && field(book, 0, 2) != VERSION_97)
        return REFUSE(error, "the workbook is older than Excel 97; save it as .xlsx or CSV");
    for (size_t depth = 1; depth > 0 && next_record(book);) {
        depth += book->type == RECORD_BEGIN;
        depth -= book->type == RECORD_END;
        if (depth == 1 && !read(book, error))
            return false;
    }
    if (book->broken)
        return REFUSE(error, DAMAGED_WORKBOOK);
    return allowance_spend(&book->list->cells, book->next - start, 1, error);
}

static bool read_book(Book *book, Error *error) {
    if (!read_part(book, 0, read_global, error))
        return false;
    size_t count = book->names.count, named = shortlist_named(book->list, &book->names);
    for (size_t i = 0; i < count; i++)
        if ((named == count || named == i) &&
            (!read_part(book, book->starts[i], read_in_sheet, error) ||
             !shortlist_add_sheet(book->list, book->names.lines[i], error)))
            return false;
    return true;
}

bool biff_read(FILE *file, Shortlist *list, Error *error) {
    Book *book = heap_new(1, sizeof *book);
    book->list = list;
    spelling_built_in(book->formats);
    bool good = compound_workbook(&book->arena, file, &list->packed, &book->stream, error) &&
                (!book->stream.at || read_book(book, error));
    arena_free(&book->arena);
    free(book);
    return good;
}
