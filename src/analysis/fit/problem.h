/* A least-squares problem over some of a scenario's parameters. */
#ifndef POPDIAL_ANALYSIS_FIT_PROBLEM_H
#define POPDIAL_ANALYSIS_FIT_PROBLEM_H

#include "popdial/analysis/fit.h"

/* How the optimiser sees a parameter. A built-in capacity goes by its reciprocal, in which the
 * equations are linear and "no ceiling" is an ordinary point; any other by its logarithm. */
typedef enum { SCALE_PLAIN, SCALE_RECIPROCAL, SCALE_LOG } Scale;

typedef struct {
    int param;
    Scale scale;
    Range bounds;   /* in the optimiser's terms */
    double typical; /* likewise: a size on which to base differences near zero */
    double natural; /* a value of the size that suits the data, or MISSING */
} Unknown;

typedef struct Problem Problem;

struct Problem {
    const Scenario *scenario;
    Unknown unknowns[MAX_PARAMS];
    int count;
    size_t points;
    double level_cost; /* that of a level line through each output's observations */
    /* Fills `points` residuals for each of `runs` sets of the model's parameters. */
    void (*residuals)(const Problem *problem, const double *params, size_t runs, double *residuals);
    const void *data;
    long most_tries; /* of an adaptive method, in one run */
    Job *job;
};

/* A value for each unknown, and the cost there. */
typedef struct {
    double cost;
    double x[MAX_PARAMS];
} Point;

/* unknowns.c */
void problem_set_unknowns(Problem *problem);
double unknown_to_value(const Unknown *unknown, double x);
double unknown_from_value(const Unknown *unknown, double value);
/* How fast the parameter moves with the unknown. */
double unknown_gradient(const Unknown *unknown, double value);
/* The largest observation of the first output, or else the starting population. */
double problem_size(const Scenario *scenario);

/* problem.c */
/* `points` residuals for each of `count` points, whose costs it fills in. */
void problem_evaluate(const Problem *problem, Point *points, size_t count, double *residuals);
/* A column of `points` derivatives for each unknown. Central differences if `precise`. */
void problem_jacobian(const Problem *problem, const Point *at, const double *residuals,
                      bool precise, double *jacobian);

/* objectives.c: the run against the observations; and the equations against their slopes. */
bool objective_observations(Arena *arena, Problem *problem, Error *error);
bool objective_slopes(Arena *arena, Problem *problem);

/* descend.c: moves `point` to the nearest minimum within the bounds. False if it is still on its
 * way, or was left after a round with a cost above `hopeless`. */
bool descend(const Problem *problem, Point *point, double hopeless);
/* starts.c: the best minimum found from several starts. */
typedef struct {
    Point best;
    bool settled;     /* its descent came to rest */
    bool confirmed;   /* it accounts for the data, or another start led there too */
    double explained; /* the share of the data's variation that it accounts for */
} Found;

Found search(Arena *arena, const Problem *problem);
/* certainty.c: fills in the estimates, and the fit's scenario. */
void judge(Arena *arena, const Problem *problem, const Found *found, Fit *fit);

#endif
