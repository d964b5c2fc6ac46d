/* The explorer in memory, and the four rules that hold for anything that is open in it. */
#ifndef POPDIAL_TESTS_SUPPORT_RULES_H
#define POPDIAL_TESTS_SUPPORT_RULES_H

#include "support.h"

#include "popdial/app/explorer.h"

/* With `wpp`, the name is that of a country in the UN's tables there. */
Explorer *explorer_of(const char *name, const char *wpp);
/* Each character is a key: < and > are the arrows left and right, ^ and _ up and down, and a
 * newline is Enter. Returns the settled screen at 80 by 24. */
const char *explorer_press(Explorer *explorer, const char *keys);
const char *explorer_screen(Explorer *explorer, int width, int height);
/* The charted output at the cursor. */
double explorer_outcome(const Explorer *explorer);

/* One press moves the outcome as the sensitivity table says, and the opposite press restores it. */
void check_presses(Explorer *explorer);
/* The lesser of the gaps that five presses of the first slider open each way, in dots at 80 by 24.
 */
double gap_after_five_presses(Explorer *explorer);
/* A goal that is found gives its target when run again, with no new warning. Returns how many were.
 */
int check_goals(Explorer *explorer, uint64_t seed, int sliders);
/* Causes, ranges of ages and flows add up. */
void check_sums(const Scenario *scenario);
/* The screen, the commands and the exports agree, after some presses. */
void check_same_numbers(Explorer *explorer, uint64_t seed);

#endif
