/* Telling when the name of a scenario means a country. */
#ifndef POPDIAL_DOCUMENT_COUNTRY_H
#define POPDIAL_DOCUMENT_COUNTRY_H

#include "popdial/data/wpp.h"
#include "popdial/document/opening.h"

/* The UN's tables that opening it would look in; or NULL. */
const char *country_tables(Arena *arena, const Opening *opening);
/* Rewrites an opening whose name is the UN's tables, or a country in them, as one of `wpp`. It
 * refuses a name that is nothing known. */
bool country_resolve(Arena *arena, Opening *opening, Error *error);
/* Words that were given before there were tables may spell one country, as South Korea does. */
void country_join_words(Arena *arena, Opening *opening);
/* How to get the country, if its name opens a bundled scenario instead; or NULL. */
const char *country_shadowed(Arena *arena, const Opening *opening);
/* Always false. */
bool country_refuse_two(const char *first, const char *second, Error *error);
/* The place that a title or a file's name mentions first, a country before a region; or NULL. */
const WppPlace *country_mentioned(const WppPlaces *places, const char *text);

#endif
