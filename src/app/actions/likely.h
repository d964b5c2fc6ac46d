/* Where an action is a likely next step. */
#ifndef POPDIAL_APP_ACTIONS_LIKELY_H
#define POPDIAL_APP_ACTIONS_LIKELY_H

#include "popdial/app/explorer.h"

bool is_typed(const Explorer *explorer);
bool is_staged(const Explorer *explorer);
bool is_in_plane(const Explorer *explorer);
bool is_on_step(const Explorer *explorer);
bool is_country(const Explorer *explorer);
bool is_census(const Explorer *explorer);
bool is_fitted(const Explorer *explorer);
bool has_result(const Explorer *explorer);
bool is_plain(const Explorer *explorer);
bool has_own_data(const Explorer *explorer);
bool wants_fit(const Explorer *explorer);
bool counts_ages(const Explorer *explorer);

#endif
