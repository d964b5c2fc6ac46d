#include "svg.h"

#include "popdial/report/handout.h"

#include <string.h>

enum { HEAD = 100, ENTRY_HEIGHT = 850, TEXT_SIZE = 23, MOST_LINES = 9, RULES = 3, RULE_PITCH = 50 };

/* Each slide's clipping path needs a name of its own. No user's text has a bare "<". */
static void write_inside(FILE *stream, const char *slide, int number) {
    static const char *const named[] = {"<clipPath id=\"plot", "<g clip-path=\"url(#plot"};
    for (const char *at = strstr(slide, "<svg"); *at; at++) {
        FOR_EACH (opening, named, *at == '<' ? COUNT_OF(named) : 0)
            if (strncmp(at, *opening, strlen(*opening)) == 0) {
                fprintf(stream, "%s%d", *opening, number);
                at += strlen(*opening);
            }
        fputc(*at, stream);
    }
}

static void write_entry(Pen *pen, const HandoutEntry *entry) {
    double bottom = pen->y + ENTRY_HEIGHT - 20;
    svg_paragraph(pen, (Label){SVG_MARGIN, 0, TEXT_SIZE, "start", INK, NULL}, MOST_LINES,
                  arena_format(pen->arena, "%d. %s", entry->step, entry->text));
    double room = bottom - pen->y - 14 - (entry->room_to_write ? RULES * RULE_PITCH : 0);
    double scale = fmin(room / SVG_HEIGHT, 0.85);
    if (entry->slide) {
        fprintf(pen->stream, "<g transform=\"translate(%.1f %.1f) scale(%.3f)\">\n",
                SVG_WIDTH * (1 - scale) / 2, pen->y + 14, scale);
        write_inside(pen->stream, entry->slide, entry->step);
        fputs("</g>\n", pen->stream);
    }
    int rules = entry->slide ? RULES : (int)((bottom - pen->y) / RULE_PITCH);
    for (int i = 0; i < rules && entry->room_to_write; i++) {
        double y = bottom - 10 - i * RULE_PITCH;
        svg_line(pen->stream, (Box){SVG_MARGIN, y, SVG_WIDTH - SVG_MARGIN, y}, GREY, "");
    }
}

static void write_sheet(FILE *stream, Arena *arena, const Figure *figure, int sheet) {
    const Handout *handout = figure->handout;
    Pen pen = {stream, arena, 0};
    svg_paragraph(&pen, (Label){SVG_MARGIN, 0, 34, "start", INK, BOLD}, 1, figure->title);
    svg_text(stream, (Label){SVG_MARGIN, HEAD - 16, 20, "start", GREY, NULL},
             handout->is_key ? "The teacher's key" : "Name: ______________________________");
    svg_text(stream, (Label){SVG_WIDTH - SVG_MARGIN, HEAD - 16, 20, "end", GREY, NULL},
             arena_format(arena, "page %d of %d", sheet + 1, handout_pages(handout)));
    for (int i = 0;
         i < HANDOUT_ENTRIES_A_PAGE && sheet * HANDOUT_ENTRIES_A_PAGE + i < handout->count; i++) {
        pen.y = HEAD + i * ENTRY_HEIGHT;
        write_entry(&pen, &handout->entries[sheet * HANDOUT_ENTRIES_A_PAGE + i]);
    }
}

void svg_handout(FILE *stream, const Figure *figure) {
    Arena arena = {0};
    int count = figure->sheet > 0 ? 1 : handout_pages(figure->handout);
    svg_begin(stream, arena_format(&arena, "width=\"210mm\" height=\"%dmm\"", 297 * count),
              PAGE_HEIGHT * count, figure->title);
    for (int i = 0; i < count; i++) {
        fprintf(stream, "<g transform=\"translate(38 %d) scale(0.94)\">\n", 54 + i * PAGE_HEIGHT);
        write_sheet(stream, &arena, figure, figure->sheet > 0 ? figure->sheet - 1 : i);
        fputs("</g>\n", stream);
    }
    fputs("</svg>\n", stream);
    arena_free(&arena);
}
