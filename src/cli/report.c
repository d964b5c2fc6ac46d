#include "report.h"

#include "popdial/base/text.h"
#include "popdial/data/wpp.h"
#include "popdial/document/download.h"
#include "popdial/report/figure.h"
#include "popdial/report/write_table.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *const FORMATS[] = {
    [FORMAT_TABLE] = "table", [FORMAT_CSV] = "csv", [FORMAT_SVG] = "svg",
    [FORMAT_TEXT] = "text",   [FORMAT_PNG] = "png", [FORMAT_PDF] = "pdf"};

typedef struct {
    const Report *report;
    Format format;
} Printing;

static bool names_a_file(const char *output) {
    return output && strcmp(output, "-") != 0;
}

static bool check_not_input(const Options *options, Error *error) {
    Arena arena = {0};
    const Opening *opening = &options->opening;
    const Notes *words = &options->words;
    const char *inputs[] = {words->count > 0 ? words->lines[words->count - 1] : NULL, opening->data,
                            opening->ages, opening->wpp, download_or_remembered(&arena)};
    bool good = true;
    if (inputs[0] && document_is_built_in(inputs[0]))
        inputs[0] = NULL;
    for (size_t i = 0; i < COUNT_OF(inputs) && good; i++)
        if (inputs[i] &&
            (file_is_same(inputs[i], options->output) || wpp_reads(inputs[i], options->output)))
            good = REFUSE(error, "%s would replace what is read from %s; choose another name",
                          options->output, inputs[i]);
    for (size_t i = 0; i < opening->own_rates.count && good; i++) {
        const char *equals = strchr(opening->own_rates.lines[i], '=');
        if (equals && file_is_same(equals + 1, options->output))
            good =
                REFUSE(error, "%s holds rates that are read; choose another name", options->output);
    }
    arena_free(&arena);
    return good;
}

bool report_format(const Options *options, Format *format, Error *error) {
    const char *extension = options->output ? strrchr(options->output, '.') : NULL;
    const char *name = options->format ? options->format : extension ? extension + 1 : "";
    *format = FORMAT_TABLE;
    if (names_a_file(options->output) &&
        !(figure_check_name(options->output, error) && check_not_input(options, error)))
        return PLACED(error, "--output");
    /* An unknown extension is no fault: the file gets a table. */
    Error ignored = {0};
    int found = text_find_name("format", name, FORMATS, COUNT_OF(FORMATS),
                               options->format ? error : &ignored);
    if (found >= 0)
        *format = (Format)found;
    return found >= 0 || !options->format || PLACED(error, "--format");
}

static void print(FILE *stream, const void *context) {
    const Printing *printing = context;
    if (printing->format == FORMAT_SVG)
        figure_write(stream, &printing->report->figure);
    else if (printing->format == FORMAT_CSV)
        write_csv(stream, &printing->report->table);
    else
        write_table(stream, &printing->report->table);
}

/* CSV has no column for the remarks beside a row, so they become notes. */
static void report_remarks(const Table *table) {
    Arena arena = {0};
    size_t last = table->column_count - 1;
    for (size_t i = 0; i < table->row_count && table->columns[last].people_only; i++) {
        const Cell *row = table_row(table, i);
        if (row[0].text && row[last].text && *row[last].text)
            report_message("note: ", arena_format(&arena, "%s: %s", row[0].text, row[last].text));
    }
    arena_free(&arena);
}

bool report_flush(Error *error) {
    return (fflush(stdout) == 0 && !ferror(stdout)) ||
           GIVE_UP(error, "cannot write to standard output: %s", strerror(errno));
}

bool report_send(const Options *options, Writer writer, const void *context, Error *error) {
    if (names_a_file(options->output))
        return file_write(options->output, writer, context, error);
    writer(stdout, context);
    return report_flush(error);
}

static bool send_report(const Report *report, Format format, const Options *options, Error *error) {
    if (format != FORMAT_PNG && format != FORMAT_PDF)
        return report_send(options, print, &(Printing){report, format}, error);
    if (!names_a_file(options->output) && isatty(STDOUT_FILENO))
        return REFUSE(error, "a terminal cannot show that; name a file with --output");
    Picture picture;
    bool good = picture_draw(&report->figure, format == FORMAT_PNG ? PICTURE_PNG : PICTURE_PDF,
                             &picture, error) &&
                report_send(options, picture_write, &picture, error);
    free(picture.bytes);
    return good;
}

bool report_write(const Report *report, Format format, const Options *options, Error *error) {
    if (format_is_picture(format) && report->figure.kind == FIGURE_NONE)
        return REFUSE(error, "this result has no chart; use --format table or csv");
    if (!send_report(report, format, options, error))
        return false;
    bool warned =
        !names_a_file(options->output) && (format == FORMAT_TABLE || format == FORMAT_TEXT);
    if (report->table.warning && !warned)
        report_message("warning: ", report->table.warning);
    if (format == FORMAT_CSV)
        report_remarks(&report->table);
    report_notes("note: ", &report->table.notes);
    return true;
}

void report_message(const char *kind, const char *message) {
    Arena arena = {0};
    fprintf(stderr, "popdial: %s%s\n", kind, text_clean(&arena, message));
    arena_free(&arena);
}

void report_notes(const char *kind, const Notes *notes) {
    for (size_t i = 0; i < notes->count; i++)
        report_message(kind, notes->lines[i]);
}
