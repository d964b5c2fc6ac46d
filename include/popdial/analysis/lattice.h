/* Varying two dials at once. */
#ifndef POPDIAL_ANALYSIS_LATTICE_H
#define POPDIAL_ANALYSIS_LATTICE_H

#include "popdial/analysis/vary.h"

enum { LATTICE_POINTS = 21, LATTICE_RUNS = LATTICE_POINTS * LATTICE_POINTS };

/* The outcome at even places across the reach of both. */
typedef struct {
    Variation x, y;
    double xs[LATTICE_POINTS], ys[LATTICE_POINTS];
    double results[LATTICE_RUNS]; /* [x * LATTICE_POINTS + y] */
    const char *why_empty;        /* NULL unless some results are MISSING */
} Lattice;

/* Whether setting one leaves the other free. */
bool lattice_can_cross(const Scenario *scenario, int dial, int other);
/* Sets the lattice's two dials. */
bool lattice_set(const Lattice *lattice, Scenario *scenario, double x, double y, Error *error);
/* Fills in a lattice whose `x` and `y` are given. Fails if there is no result anywhere. */
bool lattice_solve(Arena *arena, const Scenario *scenario, Outcome outcome, Job *job,
                   Lattice *lattice, Error *error);
/* Between the runs, at places from 0 to 1 along each reach; MISSING outside or beside a gap. */
double lattice_at(const Lattice *lattice, double x, double y);

#endif
