/* Settling which of a file's tables to read. */
#include "reader.h"

#include "popdial/base/text.h"

#include <string.h>

enum { MOST_LISTED = 8 };

static bool check_not_grids(const Reader *reader, Error *error) {
    int balance = 0;
    const Preview *preview = &reader->preview;
    if (!reader->sheet.short_times || reader->sheet.time != 0)
        return true;
    for (size_t row = reader->first_row; row < preview->count; row++)
        if (preview_kind(preview, row, 1) & CAN_BE_NUMBER || preview_has_figures(preview, row))
            balance += *preview->rows[row].cells[0]        ? -1
                       : *row_cell(&preview->rows[row], 1) ? -2
                                                           : 2;
    return balance <= 0 || REFUSE(error,
                                  "%s: each time has a grid of figures, as in a plate reader's "
                                  "plate format; export it with a column for each well",
                                  reader->query.path);
}

static bool study(Reader *reader, Error *error) {
    const DataQuery *query = &reader->query;
    Sheet *sheet = &reader->sheet;
    Preview *preview = &reader->preview;
    *sheet = (Sheet){.age_end = NO_COLUMN,
                     .in_workbook = reader->reading->in_workbook,
                     .headed = query->header != NULL};
    sheet->dialect = preview->dialect;
    if (preview->count == 0)
        return REFUSE(error, "%s: %s", query->path,
                      query->range || query->header ? "there is nothing in that range"
                                                    : "the file is empty");
    bool found = sheet_find_header(reader->arena, preview, sheet, &reader->first_row);
    if (!found)
        sheet_assume_header(reader->arena, preview, sheet, &reader->first_row);
    for (size_t i = 0; i < sheet->count; i++)
        if (!*sheet->columns[i].heading)
            sheet->columns[i].heading = arena_format(reader->arena, "column %zu", i + 1);
    if (!sheet_take_roles(reader->arena, sheet, query, error))
        return false;
    filters_take(&reader->scratch, sheet, &reader->query);
    if (found || query->roles.count > 0)
        sheet_assign_parts(reader->arena, preview, reader->first_row, query, sheet);
    return check_not_grids(reader, error);
}

static bool look_through(Reader *reader, Window window, Error *error) {
    return preview_take(&reader->scratch, reader->input, reader->query.path, window,
                        &reader->preview, error);
}

/* A name that only one of them holds settles it. */
static void keep_named(const Reader *reader, const char *name, Blocks *blocks) {
    const TableBlock *only = NULL;
    size_t holders = 0;
    FOR_EACH (block, blocks->all, blocks->count) {
        if (block_holds(&reader->preview, block, name)) {
            only = block;
            holders++;
        }
    }
    if (holders == 1) {
        blocks->all[0] = *only;
        blocks->count = 1;
    }
}

static bool ask_which_table(Reader *reader, const Blocks *blocks, Error *error) {
    Choices *choices = &reader->reading->choices;
    *choices = (Choices){.about = "table", .asks = ASKS_RANGE};
    error_set(error, ERROR_INPUT, "%s: which table? Choose one of the %zu with --range",
              reader->query.path, blocks->count);
    FOR_EACH (block, blocks->all, blocks->count) {
        const char *range = block_range(reader->arena, block);
        const Row *top = &reader->preview.rows[block->start];
        size_t first = block->window.first_column - 1;
        const char *name =
            text_clean(reader->arena,
                       *block->title ? block->title
                                     : arena_format(reader->arena, "%s, %s…", row_cell(top, first),
                                                    row_cell(top, first + 1)));
        notes_add(&choices->labels, reader->arena, range);
        notes_add(&choices->details, reader->arena, name);
        if (block < blocks->all + MOST_LISTED)
            error_append(error, "%s '%s' (%.60s)", block == blocks->all ? ":" : ",", range, name);
    }
    return false;
}

bool reader_find_table(Reader *reader, Error *error) {
    const DataQuery *query = &reader->query;
    Window window = {0};
    if (!window_of_query(query, &window, error) || !look_through(reader, window, error))
        return false;
    Blocks blocks = window.first_line || window.last_line || window.last_column
                        ? (Blocks){0}
                        : blocks_find(&reader->scratch, &reader->preview);
    size_t found = blocks.count;

    for (size_t i = 0; i <= query->selects.count && blocks.count > 1; i++)
        keep_named(reader, i < query->selects.count ? query->selects.lines[i] : query->column,
                   &blocks);
    if (blocks.count > 1)
        return study(reader, error) && ask_which_table(reader, &blocks, error);
    if (blocks.count == 0 || (found == 1 && !blocks.all->window.last_line))
        return study(reader, error);
    NOTE(&reader->reading->notes, reader->arena, "read only %s, since the rest is %s",
         block_range(reader->arena, blocks.all),
         found > 1 ? "another table" : "laid out differently");
    memcpy(blocks.all->window.left_out, window.left_out, sizeof window.left_out);
    return look_through(reader, blocks.all->window, error) && study(reader, error);
}
