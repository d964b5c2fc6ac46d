/* Finding an action or a view by its name. */
#ifndef POPDIAL_APP_ACTIONS_FINDING_H
#define POPDIAL_APP_ACTIONS_FINDING_H

#include "popdial/app/actions.h"

void show_actions(Explorer *explorer, const Action *actions, size_t count);
void act_view_menu(Explorer *explorer, int unused);

#endif
