/* Scenario files that may have come through a pipe. */
#ifndef POPDIAL_DOCUMENT_OPEN_LOAD_H
#define POPDIAL_DOCUMENT_OPEN_LOAD_H

#include "../yaml/read_scenario.h"

#include "popdial/base/spool.h"
#include "popdial/document/bundled.h"
#include "popdial/document/document.h"
#include "popdial/solve/scenario.h"

enum { SCENARIO_MEBIBYTES = 20 };

/* Whether a file has the key "model". A pipe must be in the spool. */
bool load_is_scenario(const Spool *spool, const char *path);
/* Like document_load. */
bool load_document(Arena *arena, const Spool *spool, const char *name, Document *document,
                   Error *error);

/* Opening a bundled scenario, or a model with its defaults. */
bool built_in_open(Arena *arena, const char *name, Document *document, UnreadLesson *lesson,
                   Error *error);
/* Of the bundled scenarios and the models. */
Notes built_in_names(Arena *arena);

/* NULL if there is none by that name. */
const Bundled *example_find(const char *name);
/* Gives the scenario the starting pyramid of its model's example. */
void example_lend_ages(Arena *arena, Scenario *scenario);

#endif
