/* A least-squares problem over some of a scenario's parameters. */
#ifndef POPDIAL_ANALYSIS_FIT_PROBLEM_H
#define POPDIAL_ANALYSIS_FIT_PROBLEM_H

#include "popdial/analysis/fit.h"

/* A parameter as the optimiser sees it. A capacity goes by its reciprocal, in which the equations
 * are linear and "no ceiling" is an ordinary point. */
typedef struct {
    int param;
    bool reciprocal;
    Range bounds;   /* in the optimiser's terms */
    double typical; /* a size on which to base differences near zero */
} Unknown;

typedef struct Problem Problem;

struct Problem {
    const Scenario *scenario;
    Unknown unknowns[MAX_PARAMS];
    int count;
    size_t points;
    /* Fills `points` residuals for each of `runs` sets of the model's parameters. */
    void (*residuals)(const Problem *problem, const double *params, size_t runs, double *residuals);
    const void *data;
    Job *job;
};

/* A value for each unknown, and the cost there. */
typedef struct {
    double cost;
    double x[MAX_PARAMS];
} Point;

/* problem.c */
void problem_set_unknowns(Problem *problem);
double unknown_to_value(const Unknown *unknown, double x);
double unknown_from_value(const Unknown *unknown, double value);
/* `points` residuals for each of `count` points, whose costs it fills in. */
void problem_evaluate(const Problem *problem, Point *points, size_t count, double *residuals);
/* A column of `points` derivatives for each unknown. Central differences if `precise`. */
void problem_jacobian(const Problem *problem, const Point *at, const double *residuals,
                      bool precise, double *jacobian);
/* The largest observation of the first output, or else the starting population. */
double problem_size(const Scenario *scenario);

/* objectives.c: the run against the observations; and the equations against their slopes. */
bool objective_observations(Arena *arena, Problem *problem, Error *error);
bool objective_slopes(Arena *arena, Problem *problem);

/* descend.c: moves `point` to the nearest minimum within the bounds. */
void descend(const Problem *problem, Point *point);
/* starts.c: the best minimum found from several starts. */
Point search(Arena *arena, const Problem *problem);
/* certainty.c: fills in the estimates. */
void judge(Arena *arena, const Problem *problem, const Point *best, Fit *fit);

#endif
