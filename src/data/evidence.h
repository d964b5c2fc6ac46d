/* What a heading or a label shows of the figures under it. */
#ifndef POPDIAL_DATA_EVIDENCE_H
#define POPDIAL_DATA_EVIDENCE_H

#include <stdbool.h>

/* A rate, a share, an average or a part, rather than a count. */
bool heading_is_derived(const char *heading);
/* It names people, and has no word that might narrow them: not "Prison population". */
bool heading_counts_people(const char *heading);
/* From -1 for a derived figure, through 0 for no evidence, to 4. */
int heading_evidence(const char *heading, bool of_people);
bool heading_names_places(const char *heading);
/* "thousands" or "millions" if the text says that figures are in those; else NULL. */
const char *text_multiple(const char *text);

#endif
