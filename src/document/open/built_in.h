/* Opening a bundled scenario, or a model with its defaults. */
#ifndef POPDIAL_DOCUMENT_OPEN_BUILT_IN_H
#define POPDIAL_DOCUMENT_OPEN_BUILT_IN_H

#include "../yaml/read_scenario.h"

bool built_in_open(Arena *arena, const char *name, Document *document, UnreadLesson *lesson,
                   Error *error);
/* Of the bundled scenarios and the models. */
Notes built_in_names(Arena *arena);

#endif
