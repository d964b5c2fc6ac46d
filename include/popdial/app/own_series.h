/* The user's own series, which goes along from model to model. */
#ifndef POPDIAL_APP_OWN_SERIES_H
#define POPDIAL_APP_OWN_SERIES_H

#include "popdial/app/explorer.h"

/* Whether the open tab has one. */
bool own_series_is_open(const Explorer *explorer);
/* Whether a model could take the series, and has not got it. */
bool own_series_suits(const Document *series, const Scenario *law);
/* Opens `law` on it, and fits that. */
void own_series_give(Explorer *explorer, const Document *series, const Scenario *law);

#endif
