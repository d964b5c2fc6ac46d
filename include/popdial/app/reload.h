/* Following the open scenario file. */
#ifndef POPDIAL_APP_RELOAD_H
#define POPDIAL_APP_RELOAD_H

#include "popdial/app/explorer.h"

void reload_note_file(Explorer *explorer, const Opening *opening, const Document *document);
void reload_follow(Explorer *explorer, double now);

/* Whether what is on the screen came from `source`. */
bool explorer_shows_source(const Explorer *explorer);

#endif
