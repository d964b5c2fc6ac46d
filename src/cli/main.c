#include "call.h"
#include "explore.h"
#include "report.h"

#include "popdial/base/text.h"

#include <locale.h>
#include <signal.h>
#include <string.h>

static void print_help(void) {
    puts("popdial: turn a dial, watch a population change.\n\n"
         "Usage:\n"
         "  popdial [SCENARIO]            open the explorer; press ? there for its keys");
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++)
        printf("  popdial %s %-*s %s\n", command->name, 20 - (int)strlen(command->name),
               command->operand ? command->operand : "", command->help);
    puts("\nSCENARIO is a bundled name (see popdial list), a model's name, a YAML file\n"
         "or a data file. With --data, best is the model that ranks first.\n\n"
         "Options:");
    options_describe(stdout);
    puts("\nThe manual: popdial(1), popdial-scenario(5) and popdial-models(7).");
}

static bool dispatch(Arena *arena, const Options *options, Error *error) {
    const char *first = options->words.count > 0 ? options->words.lines[0] : "";
    if (options->help || strcmp(first, "help") == 0) {
        print_help();
        return report_flush(error);
    }
    if (options->version) {
        puts("popdial " POPDIAL_VERSION);
        return report_flush(error);
    }
    Notes names = {0};
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (strcmp(first, command->name) == 0)
            return call_command(arena, command, options, error);
        notes_add(&names, arena, command->name);
    }
    if (options->words.count <= 1)
        return explore(options, error);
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
