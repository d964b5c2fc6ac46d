/* Pins belong to their place. They follow the same data to another model, and one country to the
 * next. */
#ifndef POPDIAL_APP_FOLLOWING_PINS_H
#define POPDIAL_APP_FOLLOWING_PINS_H

#include "popdial/app/tab.h"

/* Gives `document` those pins of `from` that follow to it. `to` is the tab that already has the
 * document, whose dropped pins stay dropped; or NULL. */
void pins_follow(const Tab *from, const Tab *to, Document *document);

#endif
