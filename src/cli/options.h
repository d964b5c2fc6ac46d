/* The command line, as typed. */
#ifndef POPDIAL_CLI_OPTIONS_H
#define POPDIAL_CLI_OPTIONS_H

#include "popdial/io/opening.h"

#include <stdio.h>

/* Which commands an option belongs to. */
enum {
    USE_SCENARIO = 1 << 0,
    USE_WRITER = 1 << 1,
    USE_DATA = 1 << 2,
    USE_FIT = 1 << 3,
    USE_PERCENT = 1 << 4,
    USE_VARY = 1 << 5,
    USE_TARGET = 1 << 6,
    USE_EXPLORER = 1 << 7,
};

typedef struct {
    Notes words; /* what is not an option */
    Opening opening;
    const char *outcome, *time, *percent;
    const char *vary, *target, *resume;
    const char *format, *output;
    const char *glyphs, *ascii;
    const char *help, *version;
} Options;

bool options_parse(Arena *arena, int count, char **arguments, Options *options, Error *error);
/* Refuses an option that `command` has no use for. */
bool options_check_uses(const Options *options, unsigned uses, const char *command, Error *error);
void options_describe(FILE *stream);
/* Leaves `value` as it is if the option was not given. */
bool options_number(const char *option, const char *text, double *value, Error *error);

#endif
