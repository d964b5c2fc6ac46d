/* Pickers among the UN's places. What was opened must outlast the dialog. */
#ifndef POPDIAL_APP_ASK_COUNTRY_H
#define POPDIAL_APP_ASK_COUNTRY_H

#include "popdial/app/explorer.h"

/* For an opening that failed for want of one. */
void ask_which_country(Explorer *explorer, const Opened *opened, Retry retry);
/* For a census: a country's, or the user's own. */
void ask_whose_rates(Explorer *explorer, const Opened *opened, Retry retry);

#endif
