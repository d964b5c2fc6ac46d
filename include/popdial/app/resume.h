/* Keeping every tab's unsaved work in the state folder, and bringing it back. */
#ifndef POPDIAL_APP_RESUME_H
#define POPDIAL_APP_RESUME_H

#include "popdial/app/explorer.h"

bool explorer_keep(Explorer *explorer, Error *error);
bool explorer_has_kept(const Explorer *explorer);
bool explorer_has_unkept(const Explorer *explorer);

/* Brings back every tab of the run that kept work last. */
bool explorer_resume(Explorer *explorer, Error *error);
/* Brings back one file of kept_list. */
bool explorer_resume_file(Explorer *explorer, const char *path, Error *error);
/* Says that there is kept work, if there is and the screen has a line to spare. */
void explorer_mention_kept(Explorer *explorer);

/* After a save, there is nothing to resume of this tab of an explorer. */
void resume_forget(Explorer *explorer);

#endif
