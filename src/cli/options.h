/* The command line, as typed. */
#ifndef POPDIAL_CLI_OPTIONS_H
#define POPDIAL_CLI_OPTIONS_H

#include "popdial/app/dialog.h"

/* Which commands an option belongs to. */
enum {
    USE_SCENARIO = 1 << 0,
    USE_WRITER = 1 << 1,
    USE_DATA = 1 << 2,
    FITS_ITSELF = 1 << 3, /* the command has no need of a fit beforehand */
    USE_PERCENT = 1 << 4,
    USE_VARY = 1 << 5,
    USE_TARGET = 1 << 6,
    USE_EXPLORER = 1 << 7,
    USE_SAMPLES = 1 << 8,
    USE_GLOBAL = 1 << 9,
    USE_BANDS = 1 << 10,
    USE_ACROSS = 1 << 11,
    USE_COUNTRIES = 1 << 12,
    USE_HISTORY = 1 << 13,
    SHOWS_PAST = 1 << 14, /* --time may be in a country's history */
    USE_RISK = 1 << 15,
    STUDIES_GROWTH = 1 << 16, /* of a matrix, it is about λ unless told otherwise */
    USE_AREAS = 1 << 17,      /* it opens a scenario for each */
    MAKES_PAGE = 1 << 18,
};

enum { EXPLORER_USES = USE_SCENARIO | USE_PERCENT | USE_WRITER | USE_EXPLORER };

typedef struct {
    Notes words; /* what is not an option */
    Opening opening;
    const char *outcome, *time, *percent, *scale;
    const char *vary, *across, *target, *resume, *download, *history, *long_run, *below, *add_up;
    const char *working, *answers;
    const char *runs, *seed, *threads, *global, *errors, *pyramid, *forecast;
    const char *format, *output;
    const char *glyphs, *ascii;
    const char *help, *version;
} Options;

bool options_parse(Arena *arena, int count, char **arguments, Options *options, Error *error);
/* Refuses an option that `command` has no use for. */
bool options_check_uses(const Options *options, unsigned uses, const char *command, Error *error);
/* Those that go with `uses`, a line each, under their headings. */
void options_describe(FILE *stream, unsigned uses);
/* The names of those that most commands share, a line for each heading. */
void options_name_shared(FILE *stream);
/* Leaves `value` as it is if the option was not given. */
bool options_number(const char *option, const char *text, double *value, Error *error);

#endif
