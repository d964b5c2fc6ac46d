/* Undo and redo. */
#ifndef POPDIAL_APP_HISTORY_H
#define POPDIAL_APP_HISTORY_H

#include "popdial/document/document.h"

/* A document, and how it stood when it was opened. */
typedef struct {
    Document document;
    const Document *opened;
} Draft;

/* Zeroed, it is empty. */
typedef struct {
    Draft **drafts;
    size_t count, present;
} History;

/* NULL while the history is empty. */
const Draft *history_present(const History *history);
/* Makes `draft` the present, and drops what could have been redone. */
void history_push(History *history, const Draft *draft);
/* The draft `steps` before the present, or NULL. */
const Draft *history_earlier(const History *history, size_t steps);
/* Steps back (-1) or forward (1); false if there is nothing there. */
bool history_move(History *history, int direction);
void history_free(History *history);

#endif
