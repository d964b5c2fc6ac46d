/* Scenarios and changes in a few words. */
#ifndef POPDIAL_REPORT_DESCRIBE_H
#define POPDIAL_REPORT_DESCRIBE_H

#include "popdial/solve/scenario.h"

/* "δ 0.5" or "population × 0.97" */
const char *describe_effect(Arena *arena, const Scenario *scenario, const Change *change);
/* "δ 0.5 from 2030" */
const char *describe_change(Arena *arena, const Scenario *scenario, const Change *change);
/* What `scenario` has that `other` has not, such as "δ=0, Euler": at most `most` things. */
const char *describe_difference(Arena *arena, const Scenario *scenario, const Scenario *other,
                                size_t most);
/* The main parameters' values, and every change. */
const char *describe_assumptions(Arena *arena, const Scenario *scenario, uint64_t varied);
/* "1.23M more" */
Digits describe_gap(const Scenario *scenario, int output, double gap);

static inline char pin_letter(int index) {
    return (char)('A' + index);
}
Digits dial_format(const Scenario *scenario, int dial, double value);
/* "1.37→1.67": where a dial's baseline starts and ends. */
Digits describe_course(const Scenario *scenario, int dial);
/* "δ 0.5", or for a baseline "fertility 1.37→1.67"; that of a shift is its baseline's. */
const char *describe_setting(Arena *arena, const Scenario *scenario, int dial, double since);
/* "logistic", "gompertz" or "own equations" */
const char *describe_law(const Scenario *scenario);
/* "r, K and P0", for a bit for each parameter. */
const char *describe_params(Arena *arena, const Model *model, uint64_t params);
/* The same for a heading: "Logistic growth", "The gompertz equations" */
const char *describe_model(Arena *arena, const Scenario *scenario);
/* "RK4, step 0.1"; a map has no step. `label` names the method. */
const char *describe_method(Arena *arena, const Scenario *scenario, const char *label);

/* "Kenya" of "Kenya, from the 2009 census", and "Nairobi" of "Kenya's rates: Nairobi". */
const char *describe_place(Arena *arena, const char *title);

#endif
