/* What the steppers for differential equations share. */
#ifndef POPDIAL_SOLVE_ODE_ODE_H
#define POPDIAL_SOLVE_ODE_ODE_H

#include "memory.h"

enum { RK_STAGES = 7 };

/* A Butcher tableau. `error` is the difference between the weights and an embedded pair's. */
struct Tableau {
    int stages;
    double node[RK_STAGES];
    double matrix[RK_STAGES][RK_STAGES];
    double weight[RK_STAGES];
    double error[RK_STAGES];
};

/* A stiffly accurate Rosenbrock method, in the form that needs no products with the Jacobian J:
 *   (1/(γh) − J) u[i] = f(t + node[i] h, y + Σ matrix[i][j] u[j]) + Σ coupling[i][j] u[j]/h
 *                       + drift[i] h ∂f/∂t
 * The last stage's state is the embedded solution. Adding the last u gives the step's end, so that
 * u is also the estimate of the error. */
struct RosenbrockTable {
    int stages;
    double gamma;
    double node[RK_STAGES], drift[RK_STAGES];
    double matrix[RK_STAGES][RK_STAGES];
    double coupling[RK_STAGES][RK_STAGES];
};

extern const RosenbrockTable ROSENBROCK_RODAS;
extern const Tableau TABLEAU_EULER;
extern const Tableau TABLEAU_HEUN;
extern const Tableau TABLEAU_RK4;
extern const Tableau TABLEAU_DORMAND_PRINCE;

typedef struct Echoes Echoes;
typedef struct Control Control;

/* With an adaptive method each lane has a step of its own, which begins at start + done. */
typedef struct {
    double start[LANES], done[LANES], step[LANES], now[LANES];
} Clocks;

/* Every array has a row of lanes per state. Steppers work on the lanes from `first` to
 * `first + count`, and allocate nothing. */
struct Ode {
    Batch *batch;
    const Model *model;
    const Method *method;
    void *context;
    int states;
    size_t first, count;
    bool timed;     /* the formulas mention the time */
    bool resting;   /* some head count is at zero, and must not be pushed below it */
    double *before; /* the state at the start of the step */
    double *stage[RK_STAGES];
    double *trial, *spare, *probe;
    double *jacobian;             /* implicit methods: states × states rows */
    double *system;               /* the same, with a column more for the right-hand side */
    double *swaps;                /* states × states rows, for its pivoting */
    double *increment[RK_STAGES]; /* Rosenbrock methods: each stage's u */
    double *outputs;              /* if there are more than the states */
    /* With an adaptive method. */
    Clocks *clocks;
    Control *control;
    double *error; /* of the step that was attempted */

    /* With delays. */
    Memory *memory;
    Echoes *echoes;
    double middle; /* of the step in hand */
};

/* A row, from the first lane in hand. */
KERNEL double *row_of(const Ode *ode, double *rows, int row) {
    return ROW(rows, row) + ode->first;
}

/* Unlike fmax, it vectorises. */
KERNEL double larger(double a, double b) {
    return a > b ? a : b;
}

static inline bool ode_varies(const Ode *ode) {
    return ode->timed || ode->batch->ramp_count > 0;
}

/* A slope that the method calls for counts as an evaluation, even if it is known already. */
static inline void ode_count(const Ode *ode, int slopes) {
    if (ode->batch->events)
        ode->batch->events->evaluations += slopes;
}

/* For the lanes in hand. */
Lanes ode_lanes(const Ode *ode, double time, const double *state);
void ode_slope(Ode *ode, double time, const double *state, double *slope);
/* At that share of each lane's own step. */
void ode_slope_along(Ode *ode, double share, const double *state, double *slope);
void ode_copy(const Ode *ode, double *to, const double *from);
/* The same workspace, narrowed to one lane. */
Ode ode_lane(const Ode *ode, size_t lane);
/* Marks the lanes as failed. */
void ode_fail(Ode *ode, Fault fault, double time, double *state);

void explicit_advance(Ode *ode, double time, double span, double *state);

void implicit_advance(Ode *ode, double time, double span, double *state);

void exact_advance(Ode *ode, double time, double span, double *state);
/* Adaptive methods. Their state has one row more: the step that each lane would take next. */
void adaptive_open(Arena *arena, Ode *ode);
void adaptive_advance(Ode *ode, double time, double span, double *state);
/* One step, with no control of its error. */
void adaptive_step(Ode *ode, double time, double span, double *state);
void dormand_prince_attempt(Ode *ode);
void rosenbrock_attempt(Ode *ode);

/* An explicit method, for equations with delays. It takes every lane, from `before`. */
Echoes *delayed_open(Arena *arena, const Batch *batch);
void delayed_advance(Ode *ode, double time, double span, double *state);

/* After a step from `before`: ends the head counts that truly ran out. May overwrite `before`. */
void extinction_check(Ode *ode, double time, double span, double *state);
/* Times just before and just after a lane's first switch within `times`; MISSING if none. */
Range switches_next(const Ode *lane, Range times);

#endif
