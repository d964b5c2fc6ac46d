/* Finding a model for a data file that is named by itself. */
#ifndef POPDIAL_DOCUMENT_DATA_MODEL_H
#define POPDIAL_DOCUMENT_DATA_MODEL_H

#include "popdial/document/opening.h"

/* Whether what is named is a data file rather than a scenario. */
bool data_model_wanted(const Opening *opening);
/* Makes the document, and sets `data` or `ages` in the opening. */
bool data_model_choose(Arena *arena, Opening *opening, Document *document, Error *error);

#endif
