/* Asking for the year of an age table that states none. */
#ifndef POPDIAL_APP_ASK_YEAR_H
#define POPDIAL_APP_ASK_YEAR_H

#include "popdial/app/explorer.h"

void ask_for_year(Explorer *explorer, const Opening *opening, Retry retry);

#endif
