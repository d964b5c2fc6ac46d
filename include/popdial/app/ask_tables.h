/* Asking where the UN's tables are to come from, for an opening that needs them. */
#ifndef POPDIAL_APP_ASK_TABLES_H
#define POPDIAL_APP_ASK_TABLES_H

#include "popdial/app/explorer.h"

/* Offers the download, or to take a folder. */
void ask_for_tables(Explorer *explorer, const Opening *opening, Retry retry);
void ask_for_folder(Explorer *explorer, const Opening *opening, Retry retry);

#endif
