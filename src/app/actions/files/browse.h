/* A picker's items for the folder whose path is being typed. */
#ifndef POPDIAL_APP_ACTIONS_FILES_BROWSE_H
#define POPDIAL_APP_ACTIONS_FILES_BROWSE_H

#include "popdial/app/dialog.h"

/* The ids of its items. */
enum { BROWSE_FILE = 1, BROWSE_FOLDER };

/* Whether the typed folder is new; if so, the old items are gone. */
bool browse_moved(Dialog *dialog);
/* Adds the folder's scenario and data files, then its folders. */
void browse_add_files(Dialog *dialog);

#endif
