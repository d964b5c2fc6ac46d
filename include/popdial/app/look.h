/* Showing a document as it was being viewed when it was saved. */
#ifndef POPDIAL_APP_LOOK_H
#define POPDIAL_APP_LOOK_H

#include "popdial/app/explorer.h"

/* For the document that has just been opened. */
void look_restore(Explorer *explorer);

#endif
