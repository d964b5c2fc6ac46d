/* Equations that are typed a line at a time. */
#ifndef POPDIAL_DOCUMENT_TYPED_H
#define POPDIAL_DOCUMENT_TYPED_H

#include "popdial/document/document.h"

/* Takes "N' = …", "dN/dt = …", "next N = …", "total = …" or "K = 100". A name that is new becomes a
 * parameter. `replaced` is the name of the line that was edited, or NULL. Without a `scenario`, it
 * starts a new one. An error's column is in `line`. */
bool typed_apply(Arena *arena, const Scenario *scenario, const char *replaced, const char *line,
                 Scenario *result, Error *error);
/* Takes out the line for a state or a named quantity. */
bool typed_remove(Arena *arena, const Scenario *scenario, const char *name, Scenario *result,
                  Error *error);
/* The line for an output, as it would be typed. */
const char *typed_line(Arena *arena, const Model *model, int output);
/* The random model of an output's counts, from the last one on, showing the risk of `below`. */
bool typed_random_walk(Arena *arena, const Scenario *counted, int output, double below,
                       Document *document, Error *error);
/* A new stage matrix from its rows, such as "young: 0 1.5; old: 0.5 0.8". The names may be left
 * out. */
bool typed_matrix(Arena *arena, const char *line, Scenario *result, Error *error);

/* Settles the double use of a state's starting value: `both` meanings stay, or else the formulas
 * get a parameter of their own. `before` is the scenario before the line that caused it, or NULL.
 */
bool typed_settle_start(Arena *arena, const Scenario *scenario, const Scenario *before, bool both,
                        Scenario *result, Error *error);

#endif
