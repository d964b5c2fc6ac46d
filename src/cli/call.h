/* From options to what a command or the explorer works on. */
#ifndef POPDIAL_CLI_CALL_H
#define POPDIAL_CLI_CALL_H

#include "commands.h"

/* Reads --percent. */
bool call_read_percent(const Options *options, double *percent, Error *error);
/* Reads --outcome and --time against a scenario. */
bool call_read_outcome(const Options *options, const Scenario *scenario, Outcome *outcome,
                       Error *error);
/* Runs a command and prints its report. */
bool call_command(Arena *arena, const Command *command, const Options *options, Error *error);

#endif
