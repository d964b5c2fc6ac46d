/* Following scenario files. A tab that is out of sight catches up when it is next shown. */
#ifndef POPDIAL_APP_RELOAD_H
#define POPDIAL_APP_RELOAD_H

#include "popdial/app/explorer.h"

void reload_follow(Explorer *explorer, double now);

/* The file that what is on the screen came from, or NULL. */
Source *reload_source(const Explorer *explorer);

#endif
