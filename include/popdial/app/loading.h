/* Opening files off the terminal's thread. Keys wait meanwhile, but for Escape, which cancels. */
#ifndef POPDIAL_APP_LOADING_H
#define POPDIAL_APP_LOADING_H

#include "popdial/app/explorer.h"

/* The opening's texts must outlive the explorer. */
void loading_start(Explorer *explorer, const Opening *opening,
                   bool (*finish)(Explorer *explorer, const Opened *opened));
/* Downloads the UN's tables, and hands the opening back untried. */
void loading_download(Explorer *explorer, const Opening *opening,
                      bool (*finish)(Explorer *explorer, const Opened *opened));
/* Reads every area of the document's data file. */
void loading_areas(Explorer *explorer, const Document *document,
                   bool (*finish)(Explorer *explorer, const Opened *opened));
/* Lists the places in the UN's tables while keys go on. The dialog that awaits them is filled anew.
 */
void loading_list_places(Explorer *explorer, const char *tables);
/* That list with its opening, once it is in; or NULL. */
const Opened *loading_places(const Explorer *explorer);
void loading_cancel(Explorer *explorer);
/* Calls `finish` once the answer is in. */
void loading_follow(Explorer *explorer);

/* Following scenario files. A tab that is out of sight catches up when it is next shown. */
void reload_follow(Explorer *explorer, double now);

/* The file that what is on the screen came from, or NULL. */
Source *reload_source(const Explorer *explorer);

#endif
