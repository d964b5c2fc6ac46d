/* Pins go with the user from one scenario or model to the next. */
#ifndef POPDIAL_APP_CARRY_H
#define POPDIAL_APP_CARRY_H

#include "popdial/app/tab.h"

typedef struct {
    const Scenario **pins;
    size_t count;
} PinList;

typedef struct {
    PinList held;    /* on their way, or waiting for a free letter or a lesson's end */
    PinList dropped; /* by the user; another tab may still have them */
} Carry;

void carry_drop(Carry *carry, Arena *arena, const Scenario *pin);
/* Takes along the pins of the tab that is being left, but not a lesson's own. */
void carry_leave(Carry *carry, Arena *arena, const Tab *tab);
/* The same for a tab whose work is being replaced, without those dropped since. */
void carry_rescue(Carry *carry, Arena *arena, const Tab *tab);
/* Takes the dropped pins out of a document. */
void carry_prune(const Carry *carry, Document *document);
/* Gives the document's free letters to the pins that it lacks. */
void carry_deliver(Carry *carry, Document *document);

#endif
