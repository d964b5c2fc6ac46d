#include "commands.h"

#include <string.h>

#define ABOUT_SCENARIOS                                                                            \
    "SCENARIO is a bundled name, a model's name, a YAML file, a data file or a\ncountry."

static void print_usage(const Command *command) {
    printf("  popdial %s %-*s %s\n", command->name, 20 - (int)strlen(command->name),
           command->operand ? command->operand : "", command->help);
}

static void print_explorer_usage(void) {
    puts("  popdial [SCENARIO]            open the explorer; press ? there for its keys");
}

static void print_overview(void) {
    puts("popdial: turn a dial, watch a population change.\n\nUsage:");
    print_explorer_usage();
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (command->group)
            printf("\n%s:\n", command->group);
        print_usage(command);
    }
    printf("\n" ABOUT_SCENARIOS " Try popdial Nigeria, or popdial run bhume --set r=0.02.\n\n"
           "Options; popdial COMMAND --help explains these, and the command's own:");
    options_name_shared(stdout);
    puts("\nThe manual: popdial(1), popdial-scenario(5) and popdial-models(7).");
}

void help_print(const char *subject) {
    const Command *command = COMMANDS;
    if (!subject) {
        print_overview();
        return;
    }
    while (command < COMMANDS + COMMAND_COUNT && strcmp(command->name, subject) != 0)
        command++;
    unsigned uses = command < COMMANDS + COMMAND_COUNT ? command->uses : EXPLORER_USES;
    puts("Usage:");
    if (uses & USE_EXPLORER)
        print_explorer_usage();
    else
        print_usage(command);
    if (uses & USE_SCENARIO)
        puts("\n" ABOUT_SCENARIOS " With --data, best is the model that ranks first.");
    options_describe(stdout, uses);
}
