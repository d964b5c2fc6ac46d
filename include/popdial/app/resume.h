/* Keeping every tab's unsaved work in the state folder, and bringing it back. */
#ifndef POPDIAL_APP_RESUME_H
#define POPDIAL_APP_RESUME_H

#include "popdial/app/explorer.h"

bool explorer_keep(Explorer *explorer, Error *error);
bool explorer_has_kept(const Explorer *explorer);
bool explorer_resume(Explorer *explorer, Error *error);

bool explorer_has_unkept(const Explorer *explorer);
/* After a save, there is nothing of the tab to resume. */
void resume_forget(Tab *tab);

#endif
