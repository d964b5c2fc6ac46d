#include "popdial/report/write_table.h"

#include "popdial/base/text.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_WIDTH = 79 };

/* Padding is owed until there is text after it, so that no line ends in spaces. */
static void write_aligned(FILE *stream, const char *text, ColumnLayout layout, int *owed) {
    int padding = layout.width - text_width(text);
    bool left = layout.style == STYLE_TEXT;
    *owed += left ? 0 : padding;
    if (*text) {
        fprintf(stream, "%*s%s", *owed, "", text);
        *owed = 0;
    }
    *owed += 2 + (left ? padding : 0);
}

static bool column_is_empty(const Table *table, size_t column) {
    for (size_t row = 0; row < table->row_count; row++) {
        const Cell *cell = &table_row(table, row)[column];
        if (cell->text ? *cell->text : !isnan(cell->number))
            return false;
    }
    return true;
}

static void write_warning(FILE *stream, const char *warning) {
    Arena arena = {0};
    Notes lines = text_wrap(&arena, arena_format(&arena, "Warning: %s.", warning), TEXT_WIDTH);
    fprintf(stream, "%s\n\n", notes_join(&lines, &arena, "\n"));
    arena_free(&arena);
}

void write_table(FILE *stream, const Table *table) {
    ColumnLayout *layouts = heap_new(table->column_count, sizeof *layouts);
    if (table->warning)
        write_warning(stream, table->warning);
    fprintf(stream, "%s\n\n", table->title);
    size_t shown = table->column_count;
    while (shown > 1 && table->row_count > 0 && column_is_empty(table, shown - 1))
        shown--;
    int owed = 0;
    for (size_t column = 0; column < table->column_count; column++) {
        layouts[column] = table_layout(table, column);
        if (column < shown)
            write_aligned(stream, table->columns[column].name, layouts[column], &owed);
    }
    fputc('\n', stream);
    for (size_t row = 0; row < table->row_count; row++) {
        owed = 0;
        for (size_t column = 0; column < table->column_count; column++) {
            Digits digits;
            const char *text =
                table_format(&table_row(table, row)[column], layouts[column], &digits);
            write_aligned(stream, text, layouts[column], &owed);
        }
        fputc('\n', stream);
    }
    if (table->summary)
        fprintf(stream, "\n%s\n", table->summary);
    free(layouts);
}

/* A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
static void write_csv_text(FILE *stream, const char *text) {
    Arena arena = {0};
    if (*text && strchr("=+-@", *text))
        text = arena_format(&arena, "'%s", text);
    if (strpbrk(text, ",;\"\n"))
        csv_fwrite(stream, text, strlen(text));
    else
        fputs(text, stream);
    arena_free(&arena);
}

static void write_csv_row(FILE *stream, const Table *table, const Cell *row) {
    bool first = true;
    for (size_t column = 0; column < table->column_count; column++) {
        if (table->columns[column].people_only)
            continue;
        if (!first)
            fputc(',', stream);
        first = false;
        if (!row || row[column].text)
            write_csv_text(stream, row ? row[column].text : table->columns[column].name);
        else if (!isnan(row[column].number))
            fputs(number_exact(row[column].number).text, stream);
    }
    fputc('\n', stream);
}

void write_csv(FILE *stream, const Table *table) {
    write_csv_row(stream, table, NULL);
    for (size_t row = 0; row < table->row_count; row++)
        write_csv_row(stream, table, table_row(table, row));
}
