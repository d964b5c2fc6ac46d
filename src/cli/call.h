/* From options to what a command or the explorer works on. */
#ifndef POPDIAL_CLI_CALL_H
#define POPDIAL_CLI_CALL_H

#include "commands.h"
#include "options.h"

/* The word at `position`, or else the model that suits the files given; or NULL. */
const char *call_scenario_name(const Options *options, size_t position);
/* Reads --percent. */
bool call_read_percent(const Options *options, double *percent, Error *error);
/* Gives --seed to a random model. Any other takes it only for a command that `samples`. */
bool call_apply_seed(const Options *options, bool samples, Scenario *scenario, Error *error);
/* Adds the range of ages or the extreme that --outcome names, if it names one. */
bool call_add_outcome(Arena *arena, const Options *options, Scenario *scenario, Error *error);
/* Reads --outcome and --time against a scenario. */
bool call_read_outcome(const Options *options, const Scenario *scenario, Outcome *outcome,
                       Error *error);
/* Runs a command and prints its report. */
bool call_command(Arena *arena, const Command *command, const Options *options, Error *error);

/* The words from `first` on name the scenario. Several that spell one country become one word.
 * Several countries become pins in the explorer, whose `first` is 0, and are refused in a command.
 */
bool country_words_gather(Arena *arena, Options *options, size_t first, Error *error);
/* Whether the only word is a country. */
bool country_words_name_one(Arena *arena, const Options *options);

#endif
