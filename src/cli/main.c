#include "call.h"
#include "commands.h"
#include "report.h"

#include "popdial/base/text.h"

#include <locale.h>
#include <signal.h>
#include <string.h>

static bool is_mistyped_command(Arena *arena, const Options *options, const Notes *commands) {
    const char *word = options->words.lines[0];
    return text_is_slip(word, commands->lines, commands->count) && !text_same(word, "best") &&
           !file_exists(word) && !document_is_built_in(word) &&
           !country_words_name_one(arena, options);
}

static bool dispatch(Arena *arena, Options *options, Error *error) {
    const char *first = options->words.count > 0 ? options->words.lines[0] : "";
    if (options->help || strcmp(first, "help") == 0) {
        size_t subject = strcmp(first, "help") == 0;
        help_print(options->words.count > subject ? options->words.lines[subject] : NULL);
        return report_flush(error);
    }
    if (options->version) {
        puts("popdial " POPDIAL_VERSION);
        return report_flush(error);
    }
    Notes names = {0};
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (strcmp(first, command->name) == 0)
            return (!(command->uses & USE_SCENARIO) ||
                    country_words_gather(arena, options, 1, error)) &&
                   call_command(arena, command, options, error);
        notes_add(&names, arena, command->name);
    }
    if (!*first || !is_mistyped_command(arena, options, &names)) {
        if (!country_words_gather(arena, options, 0, error))
            return false;
        if (options->words.count <= 1)
            return explore(options, error);
    }
    text_refuse_name(error, "command", first, names.lines, names.count);
    return false;
}

int main(int count, char **arguments) {
    /* Only LC_CTYPE: under another locale's LC_NUMERIC, strtod reads "0.5" as 0. */
    setlocale(LC_CTYPE, "");
    /* A closed pipe or a file size limit is then a write error that can be reported. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Arena arena = {0};
    Options options = {0};
    Error error = {0};
    bool good = options_parse(&arena, count, arguments, &options, &error) &&
                dispatch(&arena, &options, &error);
    if (!good)
        report_message("", error.message);
    arena_free(&arena);
    return good ? 0 : (int)error.kind;
}
