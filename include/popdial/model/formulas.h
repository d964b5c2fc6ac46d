/* A user's formulas, compiled once for any number of threads. */
#ifndef POPDIAL_MODEL_FORMULAS_H
#define POPDIAL_MODEL_FORMULAS_H

#include "popdial/model/model.h"

/* Errors start with the line. */
const Formulas *formulas_compile(Arena *arena, const Model *model, Error *error);
/* Formulas copied from a book or a web page have typographers' signs. */
const char *formulas_plain(Arena *arena, const char *formula);
/* The names that a formula uses as values. */
Notes formulas_names(Arena *arena, const char *formula);

char *formulas_rename(Arena *arena, const char *formula, const char *from, const char *to);

bool formulas_use_time(const Formulas *formulas);
/* Whether they switch with time alone, as at t > 10.35. */
bool formulas_switch(const Formulas *formulas);
int formulas_draw_count(const Formulas *formulas);
int formulas_lag_count(const Formulas *formulas);
int formulas_lag_state(const Formulas *formulas, int lag);
/* A matrix's entries that are not plain zeros: how many there are. */
int formulas_entry_count(const Formulas *formulas);
/* Spreads one lane of them over a whole matrix of `size` rows. False if any is below zero. */
bool formulas_matrix(const Formulas *formulas, const double *entries, size_t lane, int size,
                     double *matrix);
/* Whether they depend on the stages' numbers, the time or chance. */
bool formulas_entries_vary(const Formulas *formulas);
/* Whether they depend on the time or on chance, so that no one λ tells how the total grows. */
bool formulas_entries_wander(const Formulas *formulas);

/* One thread's `context` for the lanes. */
void *formulas_open(Arena *arena, const Model *model);
/* Each fills a row for each state; each output but λ; each lag; each entry. */
void formulas_evaluate(const Lanes *lanes, double *restrict results);
void formulas_outputs(const Lanes *lanes, double *restrict outputs);
void formulas_delays(const Lanes *lanes, double *restrict delays);
void formulas_entries(const Lanes *lanes, double *restrict entries);
/* For one lane, a number that changes just where they switch. It needs no state. */
double formulas_switch_level(const Lanes *lane);

/* For one lane, a binomial's number of trials that is not whole; or 0. It needs a row for each
 * draw. */
double formulas_fractional_trials(const Lanes *lane, double *rows);

#endif
