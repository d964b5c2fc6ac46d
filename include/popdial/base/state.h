/* What popdial keeps between runs, in the XDG state folder. */
#ifndef POPDIAL_BASE_STATE_H
#define POPDIAL_BASE_STATE_H

#include "popdial/base/file.h"

/* $VARIABLE/popdial/name, or else ~/fallback/popdial/name. NULL if there is no home. */
const char *xdg_path(Arena *arena, const char *variable, const char *fallback, const char *name);
/* NULL if there is no home to keep it in. */
const char *state_path(Arena *arena, const char *name);
/* Makes the folder if need be. */
bool state_write(const char *name, Writer writer, const void *context, Error *error);
/* A short text, such as a path. NULL if there is none. */
bool state_remember(const char *name, const char *text, Error *error);
const char *state_recall(Arena *arena, const char *name);
/* The first 4 KB of the file at a state_path; NULL if there are none. */
const char *state_head(Arena *arena, const char *path);

#endif
