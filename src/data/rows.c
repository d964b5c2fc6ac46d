#include "rows.h"

#include "popdial/base/text.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 20000, LONGEST_ROW = 1 << 20 };

typedef struct {
    Dialect dialect;
    RowHandler handler;
    void *context;
    Error *error;
    RowVerdict verdict;
    size_t line;       /* on which the present row began */
    size_t inner_ends; /* line ends within its quoted cells */
    bool after_return;
    bool any_cell, beyond_ascii;
    size_t count, used;
    const char **cells; /* MOST_CELLS of them */
    char *text;         /* LONGEST_ROW bytes */
} Splitter;

static void refuse_long_row(Splitter *splitter) {
    error_set(splitter->error, ERROR_INPUT,
              "a quote is never closed, or the row is past the limit of %d cells or %d MiB",
              MOST_CELLS, LONGEST_ROW >> 20);
    splitter->verdict = ROWS_FAILED;
}

static void add_cell(Splitter *splitter, const char *bytes, size_t length) {
    for (; length > 0 && (unsigned char)*bytes <= ' '; length--)
        bytes++;
    while (length > 0 && (unsigned char)bytes[length - 1] <= ' ')
        length--;
    if (splitter->count == MOST_CELLS || splitter->used + length >= LONGEST_ROW) {
        refuse_long_row(splitter);
        return;
    }
    char *cell = splitter->text + splitter->used;
    unsigned high_bits = 0;
    for (size_t i = 0; i < length; i++) {
        splitter->inner_ends += bytes[i] == '\n';
        high_bits |= (unsigned char)bytes[i];
        cell[i] = (char)((unsigned char)bytes[i] < ' ' && bytes[i] != '\033' ? ' ' : bytes[i]);
    }
    cell[length] = '\0';
    splitter->beyond_ascii |= high_bits >= 0x80;
    splitter->cells[splitter->count++] = cell;
    splitter->used += length + 1;
}

static void take_cell(void *bytes, size_t length, void *context) {
    Splitter *splitter = context;
    const char *text = bytes ? bytes : "";
    size_t keys = splitter->any_cell ? 0 : splitter->dialect.joined_keys;
    splitter->any_cell = true;
    if (splitter->verdict != ROWS_GO_ON || (length == 0 && splitter->dialect.separator == ' '))
        return;
    for (const char *comma = NULL; keys > 1 && (comma = memchr(text, ',', length)); keys--) {
        add_cell(splitter, text, (size_t)(comma - text));
        length -= (size_t)(comma - text) + 1;
        text = comma + 1;
    }
    add_cell(splitter, text, length);
}

/* Spreadsheets leave no-break spaces round cells, and joined files leave byte-order marks. */
static const char *tidy_cell(Arena *arena, const char *cell) {
    if (!input_is_utf8(cell))
        cell = input_utf8(arena, cell, strlen(cell));
    cell = text_compose(arena, cell);
    if (!strstr(cell, "\xC2\xA0") && !strstr(cell, "\xEF\xBB\xBF") && !strstr(cell, "\xE2\x80\x8B"))
        return cell;
    char *copy = arena_text(arena, cell);
    char *end = copy;
    while (*cell) {
        uint32_t character = text_next(&cell);
        if (character != 0xFEFF && character != 0x200B)
            end += text_encode(character == 0xA0 ? ' ' : character, end);
    }
    *end = '\0';
    return text_trim(arena, copy);
}

static void hand_over(Splitter *splitter) {
    Arena arena = {0};
    for (size_t i = 0; i < splitter->count && splitter->beyond_ascii; i++)
        splitter->cells[i] = tidy_cell(&arena, splitter->cells[i]);
    const Window *window = &splitter->dialect.window;
    size_t first = window->first_column - (window->first_column > 0);
    size_t end = window->last_column > 0 && window->last_column < splitter->count
                     ? window->last_column
                     : splitter->count;
    bool wanted = splitter->line >= window->first_line;
    for (size_t i = 0; i < MOST_LEFT_OUT && window->left_out[i]; i++)
        wanted = wanted && window->left_out[i] != splitter->line;
    while (end > first && !*splitter->cells[end - 1])
        end--;
    if (window->last_line > 0 && splitter->line > window->last_line)
        splitter->verdict = ROWS_ENOUGH;
    else if (wanted && end > first)
        splitter->verdict =
            splitter->handler(&(Row){splitter->cells + first, end - first, splitter->line},
                              splitter->context, splitter->error);
    arena_free(&arena);
}

static void take_row_end(int terminator, void *context) {
    Splitter *splitter = context;
    if (splitter->verdict == ROWS_GO_ON)
        hand_over(splitter);
    if (splitter->verdict != ROWS_GO_ON)
        return;
    bool second_half = terminator == '\n' && splitter->after_return && !splitter->any_cell;
    splitter->line += splitter->inner_ends + !second_half;
    splitter->after_return = terminator == '\r';
    splitter->any_cell = splitter->beyond_ascii = false;
    splitter->count = splitter->used = splitter->inner_ends = 0;
}

static void *bounded_realloc(void *memory, size_t size) {
    return size <= LONGEST_ROW ? realloc(memory, size) : NULL;
}

/* False only if the file itself could not be read. */
static bool split(Input *input, struct csv_parser *parser, Splitter *splitter) {
    Chunk chunk = {"", 1};
    while (splitter->verdict == ROWS_GO_ON && chunk.length > 0) {
        if (!input_read(input, &chunk, splitter->error))
            return false;
        size_t taken =
            csv_parse(parser, chunk.bytes, chunk.length, take_cell, take_row_end, splitter);
        if (taken < chunk.length && splitter->verdict == ROWS_GO_ON)
            refuse_long_row(splitter);
    }
    csv_set_opts(parser, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
    if (splitter->verdict == ROWS_GO_ON &&
        csv_fini(parser, take_cell, take_row_end, splitter) != 0) {
        error_set(splitter->error, ERROR_INPUT, "a quote is never closed");
        splitter->verdict = ROWS_FAILED;
    }
    return true;
}

bool rows_read(Input *input, const char *path, Dialect dialect, RowHandler handler, void *context,
               Error *error) {
    if (!input_rewind(input, error))
        return false;
    Splitter *splitter = &(Splitter){.dialect = dialect,
                                     .handler = handler,
                                     .context = context,
                                     .error = error,
                                     .line = 1,
                                     .cells = heap_resize(NULL, MOST_CELLS, sizeof(char *)),
                                     .text = heap_resize(NULL, LONGEST_ROW, 1)};
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)dialect.separator);
    csv_set_blk_size(&parser, 1 << 14);
    csv_set_realloc_func(&parser, bounded_realloc);
    bool good = split(input, &parser, splitter) &&
                (splitter->verdict != ROWS_FAILED || PLACED(error, "%s:%zu", path, splitter->line));
    csv_free(&parser);
    free(splitter->cells);
    free(splitter->text);
    return good;
}
