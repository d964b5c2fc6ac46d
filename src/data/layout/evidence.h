/* What a heading or a label shows of the figures under it. */
#ifndef POPDIAL_DATA_LAYOUT_EVIDENCE_H
#define POPDIAL_DATA_LAYOUT_EVIDENCE_H

#include <stdbool.h>

/* A rate, a share, an average or a part, rather than a count. */
bool heading_is_derived(const char *heading);
/* It names people, and has no word that might narrow them: not "Prison population". */
bool heading_counts_people(const char *heading);
/* From -1 for a derived figure, through 0 for no evidence, to 4. */
int heading_evidence(const char *heading, bool of_people);
bool heading_names_places(const char *heading);
bool heading_names_unit(const char *heading);
/* Its cells give the power of ten that the figures are in, as SDMX's UNIT_MULT does. */
bool heading_names_power(const char *heading);
/* A rate, a share or an age. Unlike a density, it cannot stand for a population's size. */
bool text_names_rate(const char *text);
/* "thousands", "tens of thousands", "lakhs", "millions" or "crores" if the text says that figures
 * are in those; else NULL. */
const char *text_multiple(const char *text);
/* The same for a key's value, which under some headings is a code. */
const char *key_multiple(const char *heading, const char *value);
/* What --scale takes to multiply one of those out. */
const char *multiple_factor(const char *multiple);

#endif
