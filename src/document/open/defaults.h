/* What a scenario gets where the user has not chosen. */
#ifndef POPDIAL_DOCUMENT_OPEN_DEFAULTS_H
#define POPDIAL_DOCUMENT_OPEN_DEFAULTS_H

#include "popdial/document/opening.h"

/* Takes the span and starting values from the observations, and an age model's pyramid from its
 * bundled example. */
void defaults_fill(Arena *arena, Document *document);
/* A parameter that the baseline covers follows it. */
void defaults_follow_baseline(Document *document);
/* The same after a data file has been read, with a capacity, step and method to suit it. */
void defaults_from_data(Arena *arena, Document *document);
/* After an age table for `time`, which may be MISSING, has been read. */
void defaults_from_ages(Arena *arena, Document *document, double time);
/* A fit frees the model's usual parameters, and the starting values that came from the data. */
void defaults_free_params(Document *document);
/* Keeps the run's length when only its start was moved past its end. */
void defaults_keep_length(Document *document, double length);
/* Warns that an age table runs on a model's default rates, or leaves it to be asked whose to use.
 */
void defaults_mind_rates(Arena *arena, const Opening *opening, Document *document);
void defaults_note_no_year(Arena *arena, Document *document);

/* Says what a district's two censuses give. The explorer uses them, and looks a plan's length
 * ahead. */
void defaults_for_district(Arena *arena, const Opening *opening, Document *document);

#endif
