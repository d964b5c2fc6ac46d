#include "reader.h"
#include "unpack/unpack.h"

#include <string.h>

static const InputRules DATA_FILE = {"a data file", SPOOL_MEBIBYTES,
                                     "save it as CSV, or as an .xlsx, .ods or .xls workbook"};

/* Whether the list has come down to one sheet or member. */
static bool settle_sheet(Arena *arena, const Shortlist *list, const char *path, Reading *reading,
                         Error *error) {
    const char *what = list->is_sheet ? "sheet" : "member";
    if (!list->text)
        return REFUSE(error, "%s: there is no sheet or table in it", path);
    if (list->wanted && !*list->all.lines[0] && !list->is_sheet)
        return REFUSE(error, "%s: --sheet is for a workbook or a zip archive, and this is neither",
                      path);
    if (list->wanted && list->merit == 0) {
        error_set(error, ERROR_INPUT, "%s: no %s is called '%.70s'; --sheet takes ", path, what,
                  list->wanted);
        error_list(error, &list->all);
        return false;
    }
    if (list->best.count > 1) {
        reading->choices = (Choices){.about = what, .asks = ASKS_SHEET};
        FOR_EACH (name, list->best.lines, list->best.count)
            notes_add(&reading->choices.labels, arena, arena_text(arena, *name));
        return choices_refuse(path, &reading->choices, "--sheet", error);
    }
    if (list->all.count > 1 && !list->wanted)
        NOTE(&reading->notes, arena, "of %zu %ss, '%s' was read; --sheet names another",
             list->all.count, what, list->best.lines[0]);
    return true;
}

/* An object with a quoted name, or an array of objects, arrays or strings. */
static bool is_json(Chunk chunk) {
    char start[3] = "";
    for (size_t i = 0, found = 0; i < chunk.length && found < 2; i++)
        if (!strchr(" \t\r\n", chunk.bytes[i]))
            start[found++] = chunk.bytes[i];
    return start[1] && ((start[0] == '{' && strchr("\"}", start[1])) ||
                        (start[0] == '[' && strchr("{[\"]", start[1])));
}

static bool settle_text(Arena *arena, const DataQuery *query, Input *input, Reading *reading,
                        Error *error) {
    Chunk chunk;
    if ((query->encoding && !input_set_encoding(input, query->encoding, error)) ||
        !input_read(input, &chunk, error))
        return false;
    if (is_json(chunk))
        return REFUSE(error, "%s: this is JSON, not a table; download it as CSV or as a workbook",
                      query->path);
    return input_rewind(input, error) &&
           (query->encoding || (charset_settle(arena, input, query->path, &reading->notes, error) &&
                                input_rewind(input, error)));
}

Input *source_open(Arena *arena, const DataQuery *query, Reading *reading, Error *error) {
    FILE *file = spool_open(query->spool, query->path, error);
    if (!file)
        return NULL;
    Arena scratch = {0};
    Shortlist list = {.arena = &scratch,
                      .wanted = query->sheet,
                      .packed.mebibytes = DATA_FILE.mebibytes,
                      .cells.mebibytes = DATA_FILE.mebibytes};
    bool found = (unpack(file, &list, error) || PLACED(error, "%s", query->path)) &&
                 settle_sheet(arena, &list, query->path, reading, error);
    arena_free(&scratch);
    if (!found && list.text)
        fclose(list.text);
    Input *input = found ? input_adopt(list.text, query->path, &DATA_FILE, error) : NULL;
    reading->in_workbook = list.is_sheet;
    if (input)
        input_report_to(input, query->job);
    if (!input || list.is_sheet || settle_text(arena, query, input, reading, error))
        return input;
    input_close(input);
    return NULL;
}
