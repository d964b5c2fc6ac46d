/* What can be written to a file from the explorer. */
#ifndef POPDIAL_APP_ACTIONS_FILES_EXPORTS_H
#define POPDIAL_APP_ACTIONS_FILES_EXPORTS_H

#include "popdial/app/explorer.h"

/* What is exported is a View, or one of these. */
enum {
    EXPORT_SCENARIO = VIEW_COUNT,
    EXPORT_LESSON,
    EXPORT_PYRAMID,
    EXPORT_SENSITIVITY,
    EXPORT_SCREEN,
    EXPORT_PAGE,
    EXPORT_HANDOUT,
    EXPORT_ANSWERS
};

/* Adds an item for each thing on the screen. */
void export_offer(const Explorer *explorer, Dialog *dialog);
/* Its extensions, the usual one first, and then NULL. */
const char *const *export_formats(int what);
/* A file's name that says what it holds, without an extension. */
const char *export_name(const Explorer *explorer, Arena *arena, int what);
/* In the format of the path's extension. */
bool export_write(Explorer *explorer, Arena *arena, int what, const char *path, Error *error);

#endif
