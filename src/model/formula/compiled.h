/* What a definition's formulas become. */
#ifndef POPDIAL_MODEL_FORMULA_COMPILED_H
#define POPDIAL_MODEL_FORMULA_COMPILED_H

#include "parser.h"
#include "tape.h"

#include "popdial/model/formulas.h"

enum { TAPE_LAW, TAPE_OUTPUTS, TAPE_DELAYS, TAPE_ENTRIES, TAPE_SWITCHES, TAPE_TRIALS, TAPES };

struct Formulas {
    Tape tapes[TAPES];
    Lag lags[MOST_LAGS];
    int lag_count, draw_count, entry_count, trial_count;
    int *entry_places;
};

#endif
