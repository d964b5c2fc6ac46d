/* What the engines for age models share: the rates in force, the state's layout, and the way a
 * state becomes outputs. A state is the ledger followed by a row of cells for each sex. */
#ifndef POPDIAL_SOLVE_AGEING_H
#define POPDIAL_SOLVE_AGEING_H

#include "cells.h"
#include "engine.h"

typedef struct {
    Batch *batch;
    const Model *model;
    Cells cells;
    double *first_state;
    double params[MAX_PARAMS];
    Vitals vitals;
    Vitals *first_vitals;  /* if death rates are held at them */
    double time;           /* of the vitals */
    unsigned long version; /* of the vitals: 0 before the first, then one more for each change */
    double outputs[MAX_OUTPUTS * LANES];
} Ageing;

typedef struct {
    Flows total;  /* since the start */
    Flows recent; /* a year, over the last step; its births are NaN before the first */
} Ledger;

enum { LEDGER_SIZE = sizeof(Ledger) / sizeof(double) };

#define LEDGER(state) ((Ledger *)(state))
#define SEX_ROW(ageing, state, sex) ((state) + LEDGER_SIZE + (size_t)(sex) * (ageing)->cells.count)

/* Returns the state's size. */
size_t ageing_open(Ageing *ageing, Arena *arena, Batch *batch, double width);
void ageing_update_vitals(Ageing *ageing, double time);
double ageing_total(const Ageing *ageing, const double *state);
/* The end of every step: books its flows. False if the population has overflowed. */
bool ageing_finish_step(Ageing *ageing, double time, double span, double *state, Flows flows);

/* Engine entries. An engine's workspace must begin with its Ageing. */
void ageing_start(void *work, double *state);
void ageing_scale(void *work, int output, double factor, double *state);
void ageing_observe(void *work, double time, const double *state, Wanted wanted, Sample *sample);

#endif
