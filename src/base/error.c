#include "popdial/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void append(Error *error, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

static void append(Error *error, const char *format, va_list arguments) {
    size_t used = strlen(error->message);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
}

void error_set(Error *error, ErrorKind kind, const char *format, ...) {
    error->kind = kind;
    error->column = 0;
    error->message[0] = '\0';
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void error_append(Error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void error_place(Error *error, const char *format, ...) {
    Error placed = {.kind = error->kind, .column = error->column};
    va_list arguments;
    va_start(arguments, format);
    append(&placed, format, arguments);
    va_end(arguments);
    error_append(&placed, ": %s", error->message);
    *error = placed;
}

void notes_add(Notes *notes, Arena *arena, const char *line) {
    notes->lines = arena_grow(arena, notes->lines, notes->count, sizeof *notes->lines);
    notes->lines[notes->count++] = line;
}

void notes_extend(Notes *notes, Arena *arena, const Notes *more) {
    for (size_t i = 0; i < more->count; i++)
        notes_add(notes, arena, more->lines[i]);
}

bool notes_hold(const Notes *notes, const char *line) {
    FOR_EACH (held, notes->lines, notes->count)
        if (strcmp(*held, line) == 0)
            return true;
    return false;
}

const char *notes_join(const Notes *notes, Arena *arena, const char *separator) {
    size_t size = 1;
    for (size_t i = 0; i < notes->count; i++)
        size += strlen(notes->lines[i]) + strlen(separator);
    char *text = arena_new(arena, size, 1);
    char *end = text;
    for (size_t i = 0; i < notes->count; i++)
        end = stpcpy(stpcpy(end, i > 0 ? separator : ""), notes->lines[i]);
    return text;
}

size_t error_list(Error *error, const Notes *names) {
    enum { LIST_BYTES = 600, LONGEST = 160 };
    size_t listed = 0;
    for (size_t bytes = 0; listed < names->count && bytes < LIST_BYTES; listed++) {
        const char *name = names->lines[listed];
        char quote = strchr(name, '\'') ? '"' : '\'';
        error_append(error, "%s%c%.*s%c", listed > 0 ? ", " : "", quote, LONGEST, name, quote);
        bytes += strnlen(name, LONGEST) + 4;
    }
    if (listed < names->count)
        error_append(error, " and %zu more", names->count - listed);
    return listed;
}
