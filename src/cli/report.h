/* Printing results and messages. */
#ifndef POPDIAL_CLI_REPORT_H
#define POPDIAL_CLI_REPORT_H

#include "commands.h"

#include "popdial/base/file.h"

typedef enum { FORMAT_TABLE, FORMAT_CSV, FORMAT_SVG, FORMAT_TEXT, FORMAT_PNG, FORMAT_PDF } Format;

static inline bool format_is_picture(Format format) {
    return format == FORMAT_SVG || format == FORMAT_PNG || format == FORMAT_PDF;
}

/* From --format, or else from the extension of --output. */
bool report_format(const Options *options, Format *format, Error *error);
/* The result goes to standard output or --output, and its notes to standard error. */
bool report_write(const Report *report, Format format, const Options *options, Error *error);
/* To standard output or --output. */
bool report_send(const Options *options, Writer writer, const void *context, Error *error);
/* Fails if anything written to standard output was lost. */
bool report_flush(Error *error);

/* To standard error, with nothing in it that a terminal would obey. */
void report_message(const char *kind, const char *message);
void report_notes(const char *kind, const Notes *notes);

#endif
