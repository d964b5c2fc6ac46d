/* An outcome over two dials, as a table and as a shaded map. */
#ifndef POPDIAL_REPORT_OUTCOME_MAP_H
#define POPDIAL_REPORT_OUTCOME_MAP_H

#include "popdial/analysis/lattice.h"
#include "popdial/base/table.h"
#include "popdial/report/plot.h"

enum { MAP_SHADES = 5 };

typedef struct {
    const Lattice *lattice;
    const char *title;
    const char *name; /* "population in 2050" */
    AxisStyle x, y;
    const char *x_symbol, *y_symbol;
    Range results;                /* the least and the most */
    double edges[MAP_SHADES - 1]; /* between the shades, ascending */
    int edge_count;
    double now_x, now_y; /* the present point; MISSING for a dial that is off */
    double contour;      /* the level that is drawn as a line, or MISSING */
    bool is_goal;        /* else the contour goes through the present point */
} OutcomeMap;

/* The contour is at `goal`, or if that is MISSING at `present`, the scenario's own outcome. */
OutcomeMap map_new(Arena *arena, const Scenario *scenario, Outcome outcome, const Lattice *lattice,
                   double present, double goal);
Table map_table(Arena *arena, const OutcomeMap *map);
/* From 0 to `edge_count`. */
int map_shade(const OutcomeMap *map, double value);
/* "<50M" for the lowest, then "50M+" and so on. */
const char *map_shade_name(Arena *arena, const OutcomeMap *map, int shade);
/* Whether the map has results on both sides of its contour. */
bool map_has_contour(const OutcomeMap *map);
/* "goal 60M", "goal 1B is not crossed" or "54.96M, as now"; NULL if there is nothing to say. */
const char *map_contour_name(Arena *arena, const OutcomeMap *map);

#endif
