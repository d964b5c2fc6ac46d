#include "svg.h"

#include "popdial/base/text.h"

enum { SAMPLE_WIDTH = 36, LEGEND_ROW = 30 };

void svg_escaped(FILE *stream, const char *text) {
    while (*text) {
        uint32_t character = text_next(&text);
        char bytes[5];
        text_encode(text_is_visible(character) ? character
                    : character == '\n'        ? ' '
                                               : REPLACEMENT_CHARACTER,
                    bytes);
        fputs(character == '&'   ? "&amp;"
              : character == '<' ? "&lt;"
              : character == '>' ? "&gt;"
                                 : bytes,
              stream);
    }
}

void svg_text(FILE *stream, Label label, const char *text) {
    fprintf(stream,
            "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%d\" text-anchor=\"%s\" fill=\"%s\" %s>",
            label.x, label.y, label.size, label.anchor, label.colour, label.more ? label.more : "");
    svg_escaped(stream, text);
    fputs("</text>\n", stream);
}

void svg_line(FILE *stream, Box ends, const char *colour, const char *more) {
    fprintf(stream, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"%s\" %s/>\n",
            ends.left, ends.top, ends.right, ends.bottom, colour, more);
}

void svg_rect(FILE *stream, Box box, const char *colour, const char *more) {
    fprintf(stream, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" %s/>\n",
            fmin(box.left, box.right), fmin(box.top, box.bottom), fabs(box.right - box.left),
            fabs(box.bottom - box.top), colour, more);
}

Box svg_legend_entry(Legend *legend, const char *text) {
    double width = SAMPLE_WIDTH + 10 + SVG_LETTER * text_width(text);
    if (legend->x > SVG_MARGIN && legend->x + width > SVG_WIDTH - SVG_MARGIN)
        *legend = (Legend){legend->stream, SVG_MARGIN, legend->y + LEGEND_ROW};
    Box sample = {legend->x, legend->y - 16, legend->x + SAMPLE_WIDTH, legend->y + 2};
    svg_text(legend->stream, (Label){sample.right + 10, legend->y, 20, "start", INK, NULL}, text);
    legend->x += width + 40;
    return sample;
}

void svg_begin(FILE *stream, const char *size, int height, const char *title) {
    fprintf(
        stream,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" %s "
        "viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n<title>",
        size, SVG_WIDTH, height);
    svg_escaped(stream, title);
    fputs("</title>\n", stream);
    svg_rect(stream, (Box){0, 0, SVG_WIDTH, height}, "#ffffff", "");
}

void svg_paragraph(Pen *pen, Label label, size_t most_lines, const char *text) {
    Notes lines =
        text_wrap(pen->arena, text,
                  (int)((SVG_WIDTH - 2 * SVG_MARGIN) / (label.size * (label.more ? 0.62 : 0.54))));
    for (size_t i = 0; i < lines.count && i < most_lines; i++) {
        label.y = pen->y += 1.3 * label.size;
        bool cut = i + 1 == most_lines && i + 1 < lines.count;
        if (pen->stream)
            svg_text(pen->stream, label,
                     arena_format(pen->arena, "%s%s", lines.lines[i], cut ? " …" : ""));
    }
}
