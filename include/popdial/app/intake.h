/* Taking scenarios and data files into the explorer. */
#ifndef POPDIAL_APP_INTAKE_H
#define POPDIAL_APP_INTAKE_H

#include "popdial/app/explorer.h"

/* Opens aside and shows the result, or a question if the file leaves one. A failure disturbs
 * nothing. The opening's texts must outlive the explorer. */
bool explorer_open_now(Explorer *explorer, const Opening *opening, Error *error);
/* The same, but any file is read on another thread, and a failure then shows in the dialog that
 * asked for it or as a message. */
bool explorer_open(Explorer *explorer, const Opening *opening, Error *error);
/* Shows the first example, if nothing else is open. */
void explorer_show_something(Explorer *explorer);

bool explorer_open_named(Explorer *explorer, const char *name, Error *error);

/* Without a name it asks which, and without the UN's tables it offers to get them. */
void explorer_open_country(Explorer *explorer, const char *name);
/* Asks which country to open, or whose rates to give the user's own census if that is open. */
void explorer_pick_country(Explorer *explorer, bool asks_folder);
/* Shows a table's first rows, for the user to say what is what, and then opens it. */
void explorer_preview(Explorer *explorer, const Opening *opening);

#endif
