/* Asking which of several series is meant. */
#ifndef POPDIAL_DATA_CHOICES_H
#define POPDIAL_DATA_CHOICES_H

#include "popdial/data/data.h"
#include "scan.h"

/* Adds as many of the names to an error as fit, and returns how many. */
size_t choices_list(const Notes *names, Error *error);
/* The error that names the choices and the option that settles them. Always false. */
bool choices_refuse(const char *path, const Choices *choices, const char *option, Error *error);
/* Whether the rows kept belong to more than one series; if so, fills `choices`. `repeats` says
 * that two of them share a time, and `pool` that the user took the choice to pool them. */
bool choices_find(Arena *arena, const Scan *scan, bool repeats, bool pool, Choices *choices);
/* A key and its values in the rows kept: "flask A, B, C". */
const char *choices_brief(Arena *arena, const Key *key);
/* What the rows kept have in common, such as "Nepal"; or NULL. */
const char *choices_name(const Scan *scan);

/* The key that holds that name, and the one that tells several areas apart; or NULL. */
const Key *choices_naming_key(const Scan *scan);
const Key *choices_area_key(const Scan *scan);

/* Whether the user has left only men and women in the rows of a series. */
bool choices_are_sexes(const Scan *scan);

#endif
