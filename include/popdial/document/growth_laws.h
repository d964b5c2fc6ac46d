/* Giving one series to other models. */
#ifndef POPDIAL_DOCUMENT_GROWTH_LAWS_H
#define POPDIAL_DOCUMENT_GROWTH_LAWS_H

#include "popdial/analysis/rank.h"
#include "popdial/document/document.h"

/* The models that are compared on any series, as they open. */
typedef struct {
    Scenario scenarios[GROWTH_LAW_COUNT];
} GrowthLaws;

GrowthLaws growth_laws_load(Arena *arena);
/* The model of `law`, with its values, on one output's observations, span and title from `data`. */
Document growth_laws_give_series(const Scenario *law, const Scenario *data, int output);
/* Ranks the growth laws on that series, with the scenario itself if it is another. Refuses an
 * output that has no observations. */
bool growth_laws_rank(Arena *arena, const GrowthLaws *laws, const Scenario *scenario, int output,
                      Job *job, Ranking *ranking, Error *error);

#endif
