/* A law as a picture: its equilibria, and with one or two states its change all around them. */
#ifndef POPDIAL_ANALYSIS_PORTRAIT_H
#define POPDIAL_ANALYSIS_PORTRAIT_H

#include "popdial/analysis/equilibria.h"

enum { FLOW_POINTS = 97, MOST_EXTRA_PATHS = 8 };

/* The change of two states on an even grid: [state][column * FLOW_POINTS + row]. */
typedef struct {
    Range range[2];
    const double *change[2];
} Flow;

typedef struct {
    Equilibria equilibria;
    bool in_sight[MOST_EQUILIBRIA]; /* near enough to the run to be drawn */
    /* One state: its change against its size. */
    Series curve;
    /* Two states. A Series has the first state as its times, and MISSING between its lines. */
    Flow flow;
    Series nullclines[2];
    /* From other starts, for each state. */
    const double *paths[MOST_EXTRA_PATHS][2];
    size_t path_count;
} Portrait;

/* `starts` has the first two states of each extra path, and may be NULL. */
const Portrait *portrait_solve(Arena *arena, const Run *run, double time, const Series *starts,
                               Job *job);
/* The change nearest to a point; false outside the grid. */
bool flow_at(const Flow *flow, const double point[2], double change[2]);

#endif
