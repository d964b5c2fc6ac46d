/* Joining an edit of a scenario file with what the user has changed in the explorer. */
#ifndef POPDIAL_DOCUMENT_MERGE_H
#define POPDIAL_DOCUMENT_MERGE_H

#include "popdial/document/document.h"

/* The file went from `before` to `after`, and the user from `before` to `own`. Where both changed
 * one thing, the file wins. False if the two together cannot be solved. */
bool document_merge(Arena *arena, const Document *before, const Document *own,
                    const Document *after, Document *merged);
/* Whether two readings of a file would give the same fit. */
bool merge_same_problem(const Document *a, const Document *b);

/* Whether both have the same pyramid, or else the same observations of their first output. */
bool merge_same_data(const Scenario *a, const Scenario *b);
/* Whether the model, the place and the data are the same, so that only settings may differ. */
bool merge_same_basis(const Scenario *a, const Scenario *b);
/* Whether the method, the times, the values and the changes are all that may differ. */
bool merge_same_but_for_settings(const Scenario *a, const Scenario *b);
/* Whether the settings and the label are the same too. Either may be NULL. */
bool merge_same_pin(const Scenario *a, const Scenario *b);

#endif
