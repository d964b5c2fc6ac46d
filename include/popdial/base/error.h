/* Errors and notices are values; only the front ends print them. */
#ifndef POPDIAL_BASE_ERROR_H
#define POPDIAL_BASE_ERROR_H

#include "popdial/base/arena.h"
#include <stdbool.h>

/* The values are the exit statuses. */
typedef enum { ERROR_NONE = 0, ERROR_COMPUTATION = 1, ERROR_INPUT = 2 } ErrorKind;

typedef struct {
    ErrorKind kind;
    char message[1024];
    int column; /* in a line that was typed, from 1; or 0 */
} Error;

void error_set(Error *error, ErrorKind kind, const char *format, ...) PRINTF_LIKE(3, 4);
/* Puts "PLACE: " before the message. */
void error_place(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* Each is false, so that `return REFUSE(error, ...)` both reports and fails. */
#define REFUSE(error, ...) (error_set(error, ERROR_INPUT, __VA_ARGS__), false)
#define GIVE_UP(error, ...) (error_set(error, ERROR_COMPUTATION, __VA_ARGS__), false)
#define PLACED(error, ...) (error_place(error, __VA_ARGS__), false)

/* Things worth telling the user that do not stop the work. */
typedef struct {
    const char **lines;
    size_t count;
} Notes;

/* `line` is kept, not copied. */
void notes_add(Notes *notes, Arena *arena, const char *line);
void notes_extend(Notes *notes, Arena *arena, const Notes *more);
bool notes_hold(const Notes *notes, const char *line);
const char *notes_join(const Notes *notes, Arena *arena, const char *separator);
/* Appends as many of the names as fit, each in quotes, and returns how many. */
size_t error_list(Error *error, const Notes *names);

#define NOTE(notes, arena, ...) notes_add(notes, arena, arena_format(arena, __VA_ARGS__))

#endif
