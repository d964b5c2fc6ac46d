/* Giving one series to other models. */
#ifndef POPDIAL_DOCUMENT_RIVALS_H
#define POPDIAL_DOCUMENT_RIVALS_H

#include "popdial/analysis/rank.h"
#include "popdial/document/document.h"

/* The models that are compared on any series, as they open. */
typedef struct {
    Scenario scenarios[RIVAL_COUNT];
} Rivals;

Rivals rivals_load(Arena *arena);
/* The model of `law`, with its values, on one output's observations, span and title from `data`. */
Document rivals_give_series(const Scenario *law, const Scenario *data, int output);
/* Ranks the rivals on that series, with the scenario itself if it is another. Refuses an output
 * that has no observations. */
bool rivals_rank(Arena *arena, const Rivals *rivals, const Scenario *scenario, int output, Job *job,
                 Ranking *ranking, Error *error);

#endif
