/* Countries among the words of a command line. */
#ifndef POPDIAL_CLI_COUNTRY_WORDS_H
#define POPDIAL_CLI_COUNTRY_WORDS_H

#include "options.h"

/* The words from `first` on name the scenario. Several that spell one country become one word.
 * Several countries become pins in the explorer, whose `first` is 0, and are refused in a command.
 */
bool country_words_gather(Arena *arena, Options *options, size_t first, Error *error);
/* Whether the only word is a country. */
bool country_words_name_one(Arena *arena, const Options *options);

#endif
