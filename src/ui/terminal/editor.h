/* The user's own editor. */
#ifndef POPDIAL_UI_TERMINAL_EDITOR_H
#define POPDIAL_UI_TERMINAL_EDITOR_H

#include "popdial/base/error.h"

#include <stdbool.h>

/* Runs $VISUAL, or else $EDITOR, nano or vi, and waits for it. */
bool editor_run(const char *path, Error *error);

#endif
