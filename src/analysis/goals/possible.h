/* Whether a value that meets a goal is one that could really be. */
#ifndef POPDIAL_ANALYSIS_GOALS_POSSIBLE_H
#define POPDIAL_ANALYSIS_GOALS_POSSIBLE_H

#include "popdial/analysis/vary.h"

/* The values that a goal may take: valid, and of the sign that the user's own parameter has. */
Range possible_range(const Scenario *scenario, Variation variation);
/* What speaks against `varied` and not against `present`; or NULL. */
const char *possible_objection(Arena *arena, const Scenario *present, const Scenario *varied,
                               Goal goal, Job *job);

#endif
