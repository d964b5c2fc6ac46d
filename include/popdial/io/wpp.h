/* A folder of the UN's World Population Prospects 2019, as the R package wpp2019 has it. */
#ifndef POPDIAL_IO_WPP_H
#define POPDIAL_IO_WPP_H

#include "popdial/io/data.h"
#include "popdial/io/document.h"

/* Gives the document a country's pyramid of 2020 and its rates from then on. `select` is a name,
 * a code or part of a name. If it is NULL or fits several, this fails and fills `choices`. */
bool wpp_attach(Arena *arena, const char *folder, const char *select, Document *document,
                Choices *choices, Error *error);

#endif
