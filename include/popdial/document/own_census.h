/* The user's own age table, projected on rates from elsewhere. */
#ifndef POPDIAL_DOCUMENT_OWN_CENSUS_H
#define POPDIAL_DOCUMENT_OWN_CENSUS_H

#include "popdial/document/opening.h"

/* Whether its pyramid is the user's own, in a model that can take a country's rates. */
bool own_census_is_in(const Document *document);
/* The opening's `census` on its `rates`, or else ready for a country's. */
bool own_census_open(Arena *arena, const Opening *opening, Document *document, Error *error);
/* The title and the source of `census`, joined to those of `rates`. */
About own_census_credit(Arena *arena, About census, const About *rates);

#endif
