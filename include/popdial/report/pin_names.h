/* A pin beside the live run. It may be of another model, place or span. */
#ifndef POPDIAL_REPORT_PIN_NAMES_H
#define POPDIAL_REPORT_PIN_NAMES_H

#include "popdial/solve/scenario.h"

/* "Japan", if the pin is of another place than the live run; else NULL. */
const char *pin_other_place(Arena *arena, const Scenario *pin, const Scenario *live);
/* Its label, after its place if that is another; or else its place, model or settings that differ.
 * Swap the two to name the live run. */
const char *pin_name(Arena *arena, const Scenario *pin, const Scenario *live);
/* The pin's output with the name of the live run's `output`; NOT_FOUND if it has none,
 * or if it counts in other units. */
int pin_output(const Scenario *pin, const Scenario *live, int output);
/* The live run, by how it differs from another; or "now", if that would name both alike. */
const char *live_name(Arena *arena, const Scenario *live, const Scenario *other);

/* The names that the UN's variants of fertility are given. */
#define LOW_VARIANT "low fertility"
#define MIDDLE_VARIANT "middle fertility"
#define HIGH_VARIANT "high fertility"
bool pin_is_variant(const Scenario *pin);

#endif
