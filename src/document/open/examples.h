/* Looking up the bundled scenarios without opening them. */
#ifndef POPDIAL_DOCUMENT_OPEN_EXAMPLES_H
#define POPDIAL_DOCUMENT_OPEN_EXAMPLES_H

#include "popdial/document/bundled.h"
#include "popdial/solve/scenario.h"

/* NULL if there is none by that name. */
const Bundled *example_find(const char *name);
/* Gives the scenario the starting pyramid of its model's example. */
void example_lend_ages(Arena *arena, Scenario *scenario);

#endif
