#include "popdial/app/history.h"

#include <stdlib.h>
#include <string.h>

enum { DEPTH = 500 };

const Draft *history_present(const History *history) {
    return history->count > 0 ? history->drafts[history->present] : NULL;
}

void history_push(History *history, const Draft *draft) {
    Draft *copy = heap_new(1, sizeof *copy);
    *copy = *draft;
    if (!history->drafts)
        history->drafts = heap_new(DEPTH, sizeof(Draft *));
    while (history->count > history->present + 1)
        free(history->drafts[--history->count]);
    if (history->count == DEPTH) {
        free(history->drafts[0]);
        memmove(history->drafts, history->drafts + 1, --history->count * sizeof(Draft *));
    }
    history->present = history->count++;
    history->drafts[history->present] = copy;
}

const Draft *history_earlier(const History *history, size_t steps) {
    return history->count > 0 && steps <= history->present
               ? history->drafts[history->present - steps]
               : NULL;
}

bool history_move(History *history, int direction) {
    if (direction < 0 ? history->present == 0 : history->present + 1 >= history->count)
        return false;
    history->present = direction < 0 ? history->present - 1 : history->present + 1;
    return true;
}

void history_free(History *history) {
    for (size_t i = 0; i < history->count; i++)
        free(history->drafts[i]);
    free(history->drafts);
    *history = (History){0};
}
