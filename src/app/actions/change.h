/* Changing a slider's value on the way. */
#ifndef POPDIAL_APP_ACTIONS_CHANGE_H
#define POPDIAL_APP_ACTIONS_CHANGE_H

#include "popdial/app/explorer.h"

/* Without `from` it begins at the cursor, or from the end at the start. Without `by` it is at once.
 */
typedef struct {
    const char *value, *from, *by;
} TypedChange;

bool change_slider(Explorer *explorer, TypedChange typed, Error *error);

#endif
