/* What the engines for age models share: the rates in force, the state's layout, and the way a
 * state becomes outputs. A run's state is the ledger, followed by a row of cells for each sex. */
#ifndef POPDIAL_SOLVE_AGE_AGEING_H
#define POPDIAL_SOLVE_AGE_AGEING_H

#include "../engine.h"
#include "cells.h"

typedef struct {
    Flows total;   /* since the start */
    Flows recent;  /* a year, over the last step; its births are NaN before the first */
    double people; /* now; NaN once the run has failed */
} Ledger;

enum { LEDGER_SIZE = 2 * BLOCK };

#define LEDGER(run) ((Ledger *)(run))
#define SEX_ROW(ageing, run, sex) ((run) + LEDGER_SIZE + (size_t)(sex) * (ageing)->cells.room)

/* What rates depend on. */
typedef struct {
    unsigned long revision;
    size_t lane;
    double time;
} RatesKey;

typedef struct {
    Batch *batch;
    const Model *model;
    Cells cells;
    size_t run_size;
    bool interleaved; /* each double of a run is in a row of AGE_LANES; else runs follow each other
                       */
    double *first_run, *spare_run;
    double params[MAX_PARAMS];
    void *context;
    Vitals *vitals;
    RatesKey key;         /* of the vitals */
    Vitals *first_vitals; /* if death rates are held at them */
    double *outputs;
    Pyramid *pyramids;
    Census census; /* behind the latest pyramid */
} Ageing;

/* Returns the state's size. */
size_t ageing_open(Ageing *ageing, Arena *arena, Batch *batch, double width, bool interleaved);
/* Moves `key` to that lane and time. False if the rates are then still the same. */
bool ageing_rekey(const Ageing *ageing, RatesKey *key, size_t lane, double time);
void ageing_update_vitals(Ageing *ageing, size_t lane, double time);
/* The end of every step. False if every run has overflowed. */
bool ageing_finish_step(Ageing *ageing, double time, const double *state);

/* Books a step's flows. */
KERNEL Ledger ageing_book(Flows sums, Flows flows, double per_span, double people) {
    sums = (Flows){sums.births + flows.births, sums.deaths + flows.deaths,
                   sums.migration + flows.migration, sums.exits + flows.exits};
    double net = sums.births - sums.deaths + sums.migration - sums.exits;
    return (Ledger){sums,
                    {flows.births * per_span, flows.deaths * per_span, flows.migration * per_span,
                     flows.exits * per_span},
                    fabs(net) <= DBL_MAX ? people : MISSING};
}

/* Engine entries. An engine's workspace must begin with its Ageing. */
void ageing_start(void *work, double *state);
void ageing_shock(void *work, const Change *change, double *state);
void ageing_observe(void *work, double time, const double *state, Wanted wanted, Sample *sample);

#endif
