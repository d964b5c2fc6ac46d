/* What happens between keys. */
#ifndef POPDIAL_APP_UPDATE_H
#define POPDIAL_APP_UPDATE_H

#include "popdial/app/explorer.h"

/* Takes in answers, moves what moves with time, and asks for whatever is out of date. */
void explorer_update(Explorer *explorer, double now);
/* Updates until every answer is in, while its time stands still. */
void explorer_settle(Explorer *explorer);
/* When explorer_update next has something to do unasked; infinity if never. */
double explorer_next_update(const Explorer *explorer);

#endif
