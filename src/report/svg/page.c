/* A page of A4, which also prints on Letter. */
#include "svg.h"

#include "popdial/base/text.h"
#include "popdial/report/page.h"

#include <math.h>

enum {
    FOOT = 10,
    TABLE_ROW = 32,
    LABEL_LETTERS = 30,
    AXIS_ROOM = 85,
    MOST_SMALL_LINES = 16,
    TALLEST_CHART = 760
};

static void write_section(Pen *pen, const char *heading, const Notes *notes, const char *colour) {
    if (notes->count == 0)
        return;
    pen->y += 14;
    svg_paragraph(pen, (Label){SVG_MARGIN, 0, 20, "start", colour, BOLD}, 1, heading);
    char *text = arena_text(pen->arena, notes_join(notes, pen->arena, " "));
    for (char *letter = text; *letter; letter++)
        *letter = (char)(*letter == '\n' ? ' ' : *letter);
    svg_paragraph(pen, (Label){SVG_MARGIN, 0, 17, "start", colour, NULL}, MOST_SMALL_LINES / 2,
                  text);
}

static void write_row(Pen *pen, const Table *table, const Cell *row) {
    double left = SVG_MARGIN + LABEL_LETTERS * 9.5;
    double pitch = (SVG_WIDTH - SVG_MARGIN - left) / (double)(table->column_count - 1);
    pen->y += TABLE_ROW;
    for (size_t i = 0; pen->stream && i < table->column_count; i++) {
        const char *text = row ? row[i].text : table->columns[i].name;
        double room = (i == 0 ? left + pitch / 3 - SVG_MARGIN : pitch - 12) /
                      (0.56 * fmax(1, text_width(text)));
        svg_text(pen->stream,
                 (Label){i == 0 ? SVG_MARGIN : left + pitch * (double)i, pen->y,
                         (int)number_clamp(room, 9, 20), i == 0 ? "start" : "end", INK,
                         row ? NULL : BOLD},
                 text);
    }
    if (pen->stream)
        svg_line(pen->stream, (Box){SVG_MARGIN, pen->y + 9, SVG_WIDTH - SVG_MARGIN, pen->y + 9},
                 row ? FAINT : INK, "");
}

static void write_lower_half(Pen *pen, const Figure *figure) {
    const Page *page = figure->page;
    Notes warnings = {0};
    Notes sources = {0};
    write_row(pen, &page->table, NULL);
    for (size_t row = 0; row < page->table.row_count; row++)
        write_row(pen, &page->table, table_row(&page->table, row));
    pen->y += 14;
    for (size_t i = 0; i < page->warnings.count; i++) {
        const char *warning = page->warnings.lines[i];
        NOTE(&warnings, pen->arena, "%c%s.", text_upper(*warning), warning + 1);
    }
    NOTE(&sources, pen->arena, "%s%sModelled with popdial.", figure->source ? figure->source : "",
         figure->source ? ". " : "");
    write_section(pen, "Assumptions", &page->assumptions, INK);
    write_section(pen, "Warnings", &warnings, VERMILION);
    write_section(pen, "Sources", &sources, GREY);
}

/* The pictures take the room that the words leave. */
static void write_pictures(Pen *pen, const Page *page, double room) {
    bool both = page->pyramid.kind != FIGURE_NONE;
    double height = both ? 0.46 * room : fmin(room, TALLEST_CHART);
    svg_plot(&(Legend){pen->stream, SVG_MARGIN, pen->y + 50}, pen->y + height - AXIS_ROOM,
             page->chart);
    pen->y += height;
    if (!both)
        return;
    double bottom = pen->y + room - height;
    svg_paragraph(pen, (Label){SVG_MARGIN, 0, 20, "start", INK, BOLD}, 1, page->pyramid.title);
    svg_pyramid(&(Legend){pen->stream, SVG_MARGIN, pen->y + 32}, bottom - AXIS_ROOM + 10,
                &page->pyramid);
    pen->y = bottom;
}

void svg_page(FILE *stream, const Figure *figure) {
    Arena arena = {0};
    Pen pen = {stream, &arena, 0};
    Pen measure = {NULL, &arena, 0};
    svg_begin(stream, "width=\"210mm\" height=\"297mm\"", PAGE_HEIGHT, figure->title);
    /* Printers leave a wider margin than a slide has. */
    fputs("<g transform=\"translate(38 54) scale(0.94)\">\n", stream);
    svg_paragraph(&pen, (Label){SVG_MARGIN, 0, 36, "start", INK, BOLD}, 2, figure->title);
    pen.y += 12;
    svg_paragraph(&pen, (Label){SVG_MARGIN, 0, 27, "start", BLUE, BOLD}, 3, figure->page->answer);
    write_lower_half(&measure, figure);
    write_pictures(&pen, figure->page, PAGE_HEIGHT - FOOT - pen.y - measure.y);
    write_lower_half(&pen, figure);
    fputs("</g>\n</svg>\n", stream);
    arena_free(&arena);
}
