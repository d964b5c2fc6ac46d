/* Opening files off the terminal's thread. Keys wait meanwhile, but for Escape, which cancels. */
#ifndef POPDIAL_APP_LOADING_H
#define POPDIAL_APP_LOADING_H

#include "popdial/app/explorer.h"

/* The opening's texts must outlive the explorer. */
void loading_start(Explorer *explorer, const Opening *opening,
                   bool (*finish)(Explorer *explorer, const Opened *opened));
void loading_cancel(Explorer *explorer);
/* Calls `finish` once the answer is in. */
void loading_follow(Explorer *explorer);

#endif
