/* The numerical methods. */
#ifndef POPDIAL_SOLVE_METHOD_H
#define POPDIAL_SOLVE_METHOD_H

#include "popdial/model/model.h"

typedef struct Engine Engine;
typedef struct Ode Ode;
typedef struct RosenbrockTable RosenbrockTable;
typedef struct Tableau Tableau;

typedef struct Method {
    const char *name;
    const char *alias;
    const char *label;
    const char *help;    /* one plain line */
    const char *formula; /* of one step, if that can be worked on paper; else NULL */
    int order;           /* 0 for the closed form and for maps */
    char letter;         /* marks its line on a chart */
    bool adaptive;       /* chooses its own steps, so the step size only spaces the results */
    bool (*suits)(const Model *model);
    double smallest_step;
    const Engine *engine;

    /* Differential equations: moves `state` on by `span`, leaving NaN in lanes that fail. */
    void (*advance)(Ode *ode, double time, double span, double *state);
    /* Adaptive methods: each lane's own step, from `before` and its slope to `trial` and `error`.
     */
    void (*attempt)(Ode *ode);
    const RosenbrockTable *rosenbrock;
    const Tableau *tableau; /* explicit methods */
    double theta;           /* implicit methods: the weight of the slope at the step's end */
} Method;

size_t method_count(void);
const Method *method_at(size_t index);
/* Refuses a method that cannot solve `model`, naming those that can. */
const Method *method_find(const char *name, const Model *model, Error *error);
/* The next (direction 1) or previous (-1) method that suits the model. */
const Method *method_next(const Method *method, const Model *model, int direction);

#endif
