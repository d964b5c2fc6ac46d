/* Finding the tables of a sheet or a file. */
#include "../reader.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

Digits data_column_letters(size_t column) {
    Digits letters = {""};
    for (; column > 0; column = (column - 1) / 26) {
        memmove(letters.text + 1, letters.text, sizeof letters.text - 1);
        letters.text[0] = (char)('A' + (column - 1) % 26);
    }
    return letters;
}

bool window_of_query(const DataQuery *query, Window *window, Error *error) {
    const char *text =
        cell_place(query->range ? query->range : "", &window->first_column, &window->first_line);
    size_t column = 0;
    size_t header = 0;
    text = *text == ':' ? cell_place(text + 1, &window->last_column, &window->last_line) : text;
    for (size_t i = 0; i < MOST_LEFT_OUT && text[*text == ','] == '!'; i++)
        text = cell_place(text + (*text == ',') + 1, &column, &window->left_out[i]);
    if (*text || column || (window->last_line && window->last_line < window->first_line) ||
        (window->last_column && window->last_column < window->first_column))
        return REFUSE(error,
                      "--range takes two corners, such as A5:F40, and then ,!12 for each of up to "
                      "%d lines to leave out",
                      MOST_LEFT_OUT);
    if (query->header && (*cell_place(query->header, &column, &header) || column || !header ||
                          header < window->first_line))
        return REFUSE(error, "--header takes the number of a line, within any --range");
    window->first_line = header ? header : window->first_line;
    return true;
}

/* The first row with figures, from `row` on. */
static size_t next_figures(const Preview *preview, size_t row) {
    while (row < preview->count && !preview_has_figures(preview, row))
        row++;
    return row;
}

static bool same_cells(const Preview *preview, size_t one, size_t other, unsigned but_for) {
    for (size_t i = 0; i < preview->rows[one].count; i++)
        if (!(preview_kind(preview, one, i) & but_for) &&
            strcmp(preview->rows[one].cells[i], row_cell(&preview->rows[other], i)) != 0)
            return false;
    return true;
}

/* Whether `row` heads a new table after the figures that end at `last`. A header that is only
 * printed again, over later times or the other sex's ages, does not. */
static bool heads_table(const Preview *preview, size_t start, size_t last, size_t row) {
    const Row *rows = preview->rows;
    size_t data = next_figures(preview, row + 1);
    bool titled = false;
    for (size_t between = last + 1; between < row; between++)
        titled |= rows[between].count == 1;
    bool gap = rows[row].line > rows[last].line + row - last;
    if (rows[row].count < 2 || data > row + 2 || data == preview->count || !(gap || titled))
        return false;
    if (preview_has_figures(preview, row) ? !header_runs_across(preview, row)
                                          : !header_is_over(preview, row, data))
        return false;
    if (titled && sex_in_cell(rows[row - 1].cells[0]) &&
        preview_kind(preview, data, 0) & CAN_BE_AGE)
        return false;
    bool again = false;
    for (size_t above = start; above < last && above < start + 20; above++)
        again |= same_cells(preview, row, above, 0);
    return titled || !again ||
           strtod(rows[data].cells[0], NULL) <= strtod(rows[last].cells[0], NULL);
}

/* Whether the layout changes at `row` with no new header: words in place of dates under a
 * subheading, or the same labels again after a row that announces percentages. */
static bool ends_table(const Preview *preview, size_t start, size_t last, size_t row) {
    const Row *rows = preview->rows;
    bool dates_end = rows[row].count == 1 && preview_kind(preview, last, 0) & CAN_BE_DATE &&
                     row + 2 < preview->count && rows[row + 1].count == rows[last].count;
    for (size_t below = row + 1; below < preview->count && dates_end; below++)
        dates_end = rows[below].count == 1 ||
                    (*rows[below].cells[0] && !(preview_kind(preview, below, 0) & CAN_BE_DATE) &&
                     preview_kind(preview, below, 1) & CAN_BE_NUMBER);
    bool announces = false;
    for (size_t i = 0; i < rows[row].count && preview_has_figures(preview, row + 1); i++)
        announces |= !preview_kind(preview, row, i) && strchr(rows[row].cells[i], '%');
    for (size_t above = start; above < row && announces; above++)
        if (preview_kind(preview, above, rows[above].count - 2) & IS_AGE_LABEL &&
            same_cells(preview, row + 1, above, CAN_BE_NUMBER))
            return true;
    return dates_end;
}

/* Whether a table begins in `column`, beside one that began in `first`: its label is repeated, or
 * follows an empty column. */
static bool begins_beside(const Preview *preview, size_t header, size_t first, size_t column) {
    const Row *row = &preview->rows[header];
    size_t data = next_figures(preview, header + 1);
    bool label = text_is_word(row->cells[column], YEAR_WORDS "|" AGE_NAMES "|age group|time|date");
    bool after_gap = !*row->cells[column - 1] && !*row_cell(&preview->rows[data], column - 1);
    bool repeated = false;
    if (column + 1 >= row->count || column < first + 2 + after_gap ||
        !((preview_kind(preview, data, column - 1 - after_gap) |
           preview_kind(preview, data + 1, column - 1 - after_gap)) &
          CAN_BE_NUMBER))
        return false;
    for (size_t i = first; i < first + 3 && i + 1 < column; i++)
        repeated |= *row->cells[column] && strcmp(row->cells[i], row->cells[column]) == 0;
    return label ? repeated || after_gap
                 : repeated &&
                       !(preview_kind(preview, data, column) & (CAN_BE_NUMBER | CAN_BE_MISSING));
}

static void add_blocks(Arena *arena, const Preview *preview, size_t start, size_t end,
                       Blocks *blocks) {
    const Row *rows = preview->rows;
    size_t header = next_figures(preview, start);
    size_t widest = 0;
    if (header >= end)
        return;
    header -= header > start && !header_runs_across(preview, header);
    if (next_figures(preview, header + 1) >= end)
        return;
    for (size_t row = header; row < end; row++)
        widest = rows[row].count > widest ? rows[row].count : widest;
    for (size_t first = 0, next = 1; first < widest; next++) {
        if (next < widest &&
            (next >= rows[header].count || !begins_beside(preview, header, first, next)))
            continue;
        size_t above = header > start ? header - 1 : header;
        above = rows[above].count > 1 && first == 0 && rows[start].count == 1 ? start : above;
        blocks->all = arena_grow(arena, blocks->all, blocks->count, sizeof *blocks->all);
        blocks->all[blocks->count++] = (TableBlock){
            {rows[start].line, end < preview->count ? rows[end - 1].line : 0, first + 1, next, {0}},
            above < header ? row_cell(&rows[above], first) : "",
            start,
            end};
        first = next;
    }
}

Blocks blocks_find(Arena *arena, const Preview *preview) {
    Blocks blocks = {0};
    size_t start = 0;
    size_t last = next_figures(preview, 0);
    size_t end = preview->count;
    for (size_t row = last + 1; row < end; row++) {
        if (heads_table(preview, start, last, row)) {
            size_t top = row;
            while (top > last + 1 && (top == row || preview->rows[top].count > 1))
                top--;
            add_blocks(arena, preview, start, top, &blocks);
            start = top;
            last = row = next_figures(preview, row + 1);
        } else if (ends_table(preview, start, last, row)) {
            end = row;
        } else if (preview_has_figures(preview, row)) {
            last = row;
        }
    }
    add_blocks(arena, preview, start, end, &blocks);
    return blocks;
}

const char *block_range(Arena *arena, const TableBlock *block) {
    const Window *window = &block->window;
    return arena_format(arena, "%s%zu:%s%.0zu", data_column_letters(window->first_column).text,
                        window->first_line, data_column_letters(window->last_column).text,
                        window->last_line);
}

bool block_holds(const Preview *preview, const TableBlock *block, const char *text) {
    for (size_t row = block->start; text && row < block->end; row++)
        for (size_t i = block->window.first_column - 1; i < block->window.last_column; i++)
            if (text_same(row_cell(&preview->rows[row], i), text))
                return true;
    return false;
}
